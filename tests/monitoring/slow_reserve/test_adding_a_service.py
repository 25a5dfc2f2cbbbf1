"""Follows docs/guides/adding-a-service.md in a copy of the source."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]
PAGE = (ROOT / "docs/guides/adding-a-service.md").read_text()


def block(language):
    return re.search(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


def follow_the_steps(source):
    for package in ("contracts", "deadband", "monitoring", "portal", "settlement"):
        shutil.copytree(ROOT / package, source / package, ignore=shutil.ignore_patterns("__pycache__"))
    additions = re.findall(r"^\| `(\S+\.py)` \| `(\w+)` \| `(.+?)` \|", PAGE, re.MULTILINE)
    assert len(additions) == 6
    for file, name, addition in additions:
        path = source / file
        text, count = re.subn(rf"^{name} = [({{]", rf"\g<0>{addition}, ", path.read_text(), flags=re.MULTILINE)
        assert count == 1, name
        path.write_text(text)
    (source / re.search(r"`(contracts/terms/editions/\S+\.toml)`", PAGE)[1]).write_text(block("toml"))


def payments(source, commands):
    environment = {"PYTHONPATH": str(source), "DEADBAND_DATA_DIR": str(source / "data")}
    for line in f"{commands.strip()} --json".splitlines():
        command = [sys.executable, "-m", "portal", *line.split()[1:]]
        printed = subprocess.check_output(command, cwd=source, env=environment, encoding="utf-8")
    return [period["payment"] for period in json.loads(printed)["periods"]]


def test_the_walk_through_for_a_service_gives_the_pounds_that_it_says(tmp_path):
    follow_the_steps(tmp_path)
    assert payments(tmp_path, block("sh")) == ["17.50", "17.50"]
    assert payments(tmp_path, block("sh").replace("PMR", "PSR")) == ["0.00", "0.00"]
