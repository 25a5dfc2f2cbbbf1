import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def links(page):
    return {(page.parent / target).resolve() for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())}


def test_every_link_in_the_manual_leads_somewhere():
    assert [(page.name, target.name) for page in PAGES for target in links(page) if not target.exists()] == []


def test_the_readme_lists_every_page():
    assert {page.resolve() for page in PAGES[1:]} - links(PAGES[0]) == set()
