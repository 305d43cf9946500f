"""File intake and the `p4p` command. Every rule and every dollar is SQL, in the dbt project."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

# Modules that a release had under another name, which still imports them.
MOVED = {
    "p4p.catalog": "p4p.reference.catalog",
    "p4p.databases": "p4p.warehouse.databases",
    "p4p.failures": "p4p.system.failures",
    "p4p.findings": "p4p.run.findings",
    "p4p.graph": "p4p.build.graph",
    "p4p.interrupts": "p4p.system.interrupts",
    "p4p.options": "p4p.console.options",
    "p4p.paths": "p4p.system.paths",
    "p4p.process": "p4p.console.process",
    "p4p.publish": "p4p.warehouse.publish",
    "p4p.resources": "p4p.system.resources",
    "p4p.reuse": "p4p.run.reuse",
    "p4p.sql": "p4p.warehouse.sql",
    "p4p.summary": "p4p.run.summary",
    "p4p.tables": "p4p.project.tables",
    "p4p.terminal": "p4p.console.terminal",
}


class _OldNames:
    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])


sys.meta_path.append(_OldNames())
