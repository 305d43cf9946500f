"""Builds the dbt project in a database file: by running dbt, or by running again the SQL that dbt last wrote."""

from p4p.build.builder import Build, Progress

__all__ = ["Build", "Progress"]
