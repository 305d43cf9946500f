"""The Python packages depend on one another in one direction, and earlier releases' imports still work."""

import ast
import importlib
from collections import defaultdict
from graphlib import TopologicalSorter

import pytest
from harness.command import ROOT

from p4p import MOVED

SOURCE = ROOT / "src"
MODULES = {
    ".".join(path.relative_to(SOURCE).with_suffix("").parts).removesuffix(".__init__"): path
    for path in SOURCE.rglob("*.py")
}


def imports(module):
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module in MODULES:
            for alias in node.names:
                yield name if (name := f"{node.module}.{alias.name}") in MODULES else node.module


def test_no_module_imports_in_a_circle():
    order = list(TopologicalSorter({module: set(imports(module)) for module in MODULES}).static_order())
    assert order.index("p4p.errors") < order.index("p4p.cli")


def test_no_package_imports_in_a_circle():
    def package(module):
        return module.partition(".")[2].partition(".")[0]

    needs = defaultdict(set)
    for module in MODULES:
        needs[package(module)] |= set(map(package, imports(module))) - {package(module)}
    order = list(TopologicalSorter(needs).static_order())
    assert order.index("system") < order.index("build") < order.index("run") < order.index("cli")


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_a_module_that_moved_answers_to_its_old_name(old, new):
    assert importlib.import_module(old) is importlib.import_module(new)
