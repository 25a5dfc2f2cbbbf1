"""Every operation, fuzzed over the demo's data on PostgreSQL. The FUZZ_ variables below change the run."""

import json
import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from portal.site.processes import gunicorn
from tests.stack.installation import Installation

pytestmark = pytest.mark.stack
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


@pytest.fixture(scope="module")
def site(migrated_postgres, tmp_path_factory):
    """It can send nothing: it has no worker, webhooks and Elexon are off, and mail stays in the database."""
    switches = {"DEADBAND_DEMO": "true", "DEADBAND_WEBHOOKS_SEND": "false", "DEADBAND_ELEXON_FETCH": "false"}
    site = Installation(tmp_path_factory.mktemp("fuzz"), migrated_postgres("fuzz"), **switches)
    site.seed("whole_demo")
    _, _, *options = gunicorn("127.0.0.1", site.port)
    site.start(sys.executable, "-m", "gunicorn", "tests.stack.forgetful", *options)
    yield site
    site.server.kill()


def keep_only_those_of(who, schema):
    for operations in schema["paths"].values():
        for method, operation in list(operations.items()):
            is_the_operators = operation.get("description", "").endswith("Scope: operate.")
            if is_the_operators != (who == "operator"):
                del operations[method]


def use_real_ids(site, who, schema):
    @cache
    def ids(resource):
        rows = site.call("GET", f"{resource}/?page_size=5", who).json().get("results", [])
        return [row["id"] for row in rows] or [1]

    for path, operations in schema["paths"].items():
        for operation in operations.values():
            for parameter in operation.get("parameters", []):
                if parameter["in"] == "path":
                    parameter["schema"]["enum"] = ids(path.split("/")[3])


def use_real_units(site, schema):
    units = [unit["identifier"] for unit in site.get("units/")["results"]]
    for name, component in schema["components"]["schemas"].items():
        unit = component.get("properties", {}).get("unit", {})
        if name.endswith("Request") and unit.get("type") == "string":
            unit["enum"] = units


def aimed(site, who):
    """The operations that are this role's, with real ids and units, so that requests get past "not found"."""
    schema = site.get("schema/")
    keep_only_those_of(who, schema)
    use_real_ids(site, who, schema)
    use_real_units(site, schema)
    return schema


@pytest.mark.parametrize("who", ["admin", "operator"])
def test_no_server_error_and_no_departure_from_the_schema(site, who, tmp_path):
    (tmp_path / "schema.json").write_text(json.dumps(aimed(site, who)))
    command = [
        *(
            Path(sys.executable).with_name("schemathesis"),
            "run",
            "schema.json",
            f"--url={site.url}",
            f"--checks={CHECKS}",
        ),
        *("--header", f"Authorization: Bearer {site.seeded[who]}", "--max-redirects=0", "--request-timeout=60"),
        *("--no-shrink", "--no-color", "--generation-database=none", "--suppress-health-check=all", "--warnings=off"),
        f"--phases={os.environ.get('FUZZ_PHASES', 'fuzzing')}",
        f"--max-examples={os.environ.get('FUZZ_EXAMPLES', '5')}",
        f"--include-path-regex={os.environ.get('FUZZ_PATHS', '.')}",
        f"--seed={os.environ.get('FUZZ_SEED', '1')}",
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    print(done.stdout, done.stderr, site.server.log.read_text()[-20_000:])
    assert done.returncode == 0
