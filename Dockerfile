FROM python:3.11-slim-trixie

# For `deadband backup`. Trixie's client is version 17, and can dump no newer server.
RUN apt-get update && apt-get install -y --no-install-recommends postgresql-client && rm -rf /var/lib/apt/lists/*

COPY requirements.txt /source/
RUN pip install --no-cache-dir -r /source/requirements.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source \
    && useradd --create-home deadband \
    && install -d -o deadband /data /backups

USER deadband
WORKDIR /data
ENV DEADBAND_DATA_DIR=/data DEADBAND_DEMO=false PYTHONUNBUFFERED=1
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
ENTRYPOINT ["deadband"]
CMD ["serve", "--host", "0.0.0.0"]
