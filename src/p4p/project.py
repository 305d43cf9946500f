"""Where the dbt project is."""

from pathlib import Path

PROJECT_DIR = Path(__file__).resolve().parents[2]
