"""Where the dbt project is: inside the package once installed, and at the root of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
PROJECT_DIR = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]
