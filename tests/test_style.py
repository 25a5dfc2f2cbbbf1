"""The one rule of style that ruff cannot hold for us."""

import ast
from pathlib import Path

ROOT = Path(__file__).parents[1]
PACKAGES = ["deadband", "examples", "portal", "contracts", "monitoring", "settlement", "benchmarks", "tests"]


def assigns_several_values(node):
    """Whether this is `a, b = 1, 2`. Unpacking one value, as in `start, end = span`, is one fact."""
    return isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Tuple) and isinstance(node.value, ast.Tuple)


def test_a_line_assigns_one_fact():
    found = []
    for package in PACKAGES:
        for path in (ROOT / package).rglob("*.py"):
            nodes = ast.walk(ast.parse(path.read_text()))
            found += [f"{path.relative_to(ROOT)}:{node.lineno}" for node in nodes if assigns_several_values(node)]
    assert found == []
