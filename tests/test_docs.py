import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def links(page):
    return {(page.parent / target).resolve() for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())}


def test_every_link_in_the_manual_leads_somewhere():
    assert [(page.name, target.name) for page in PAGES for target in links(page) if not target.exists()] == []


def test_the_readme_lists_every_page():
    assert {page.resolve() for page in PAGES[1:]} - links(PAGES[0]) == set()


def test_the_table_of_the_monitors_files_matches_them():
    table = (ROOT / "docs/architecture.md").read_text().split("### The monitors' files")[1].split("\n\n")[1]
    monitors, _, *rows = [re.findall(r"`([^`]+)`", line) for line in table.splitlines()]
    paths = [ROOT / "monitoring" / monitor / name for row in rows for monitor, name in zip(monitors, row, strict=True)]
    assert len(paths) == 32
    assert [path for path in paths if not path.exists()] == []


def test_the_walk_through_for_an_edition_gives_the_pounds_that_it_says(tmp_path):
    page = (ROOT / "docs/guides/adding-an-edition.md").read_text()
    (tmp_path / "ours.toml").write_text(re.search(r"```toml\n(.*?)```", page, re.DOTALL)[1])
    environment = {"PYTHONPATH": str(ROOT), "DEADBAND_DATA_DIR": str(tmp_path)}
    printed = []
    for line in re.search(r"```sh\n(.*?)```", page, re.DOTALL)[1].splitlines():
        command = [sys.executable, "-m", "portal", *line.split()[1:]]
        printed.append(subprocess.check_output(command, cwd=tmp_path, env=environment, encoding="utf-8"))
    usual, ours = (Decimal(text.split("Total £")[1]) for text in printed[1:])
    assert abs(usual - 30) < Decimal("0.1")  # The simulated meter rounds to a kilowatt.
    assert ours == 40
