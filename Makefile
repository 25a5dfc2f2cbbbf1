PYTHON ?= python3
BIN := .venv/bin
WORKERS ?= 2
PYTEST := $(BIN)/pytest -n $(WORKERS) --dist loadfile --no-loadscope-reorder
SCHEMA := DJANGO_SETTINGS_MODULE=portal.settings.tooling $(BIN)/python manage.py spectacular --validate --fail-on-warn

.PHONY: demo shadow test test-postgres test-stack lint schema check-schema check-wheel

demo: .venv/.product
	$(BIN)/python manage.py demo $(if $(PORT),--port $(PORT))

shadow: .venv/.product
	$(BIN)/python manage.py shadow $(if $(PORT),--port $(PORT)) $(ARGS)

# Its tables come straight from the models. `test-stack` checks that the migrations make the same ones.
test: .venv/.tools
	$(PYTEST) --no-migrations -m "not stack" $(ARGS)

# Those that use a database and no browser, on the server that TEST_DATABASE_URL names.
test-postgres: .venv/.tools
	TEST_DATABASE_URL=$${TEST_DATABASE_URL:-postgres:///deadband} $(PYTEST) -m "not stack" $(ARGS)

# Faults, backups and Schemathesis, on servers that the tests start.
test-stack: .venv/.tools
	$(PYTEST) -m stack tests/stack $(ARGS)

schema: .venv/.product
	$(SCHEMA) --file docs/openapi.yaml

check-schema: .venv/.product
	$(SCHEMA) | diff -u docs/openapi.yaml - || { echo "The API has changed. If that is meant, run: make schema"; exit 1; }

check-wheel: .venv/.tools
	$(BIN)/python .ci/check_install.py $(ARGS)

lint: .venv/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Deadband needs Python 3.11 or later: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.product: requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -r requirements.txt
	touch $@

.venv/.tools: requirements-dev.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -r requirements-dev.txt
	touch $@ .venv/.product
