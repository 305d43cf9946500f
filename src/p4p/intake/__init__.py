"""Reads an input folder into the schema `input`, as typed rows that remember their file and row."""

from p4p.intake.load import INPUT_SCHEMA, load_folder

__all__ = ["INPUT_SCHEMA", "load_folder"]
