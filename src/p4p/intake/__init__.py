"""Reads an input folder into the schema `input`, as typed rows that remember their file and row."""

from p4p.intake.files import find_files
from p4p.intake.load import load_folder
from p4p.intake.rejections import DEFAULT_MAX_REJECTED, refusal_of
from p4p.intake.store import INPUT_SCHEMA

__all__ = ["DEFAULT_MAX_REJECTED", "INPUT_SCHEMA", "find_files", "load_folder", "refusal_of"]
