# Put the settings of docs/deployment.md in .env, and an HTTPS proxy in front of port 8000.
name: deadband

services:
  portal:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 40s
    env_file: .env
    environment:
      DATABASE_URL: postgres://deadband:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/deadband
      REDIS_URL: redis://redis/0
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["data:/data", "backups:/backups"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_started}

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: deadband
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "deadband"]
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", ""] # Nothing in it needs to last.

volumes:
  data:
  backups:
  postgres:
