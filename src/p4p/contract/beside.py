"""The rows under a contract's `tables`: listed there, or in a CSV file beside it."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from p4p.contract.document import Place, read_text
from p4p.contract.model import Contract
from p4p.contract.rows import Row
from p4p.contract.sheet import Sheet
from p4p.errors import InputError, Problem, nearest
from p4p.project.tables import declared_tables

MOST_BYTES = 5_000_000


def open_tables() -> list[str]:
    """The tables of a program, less the two whose every column has a key in the file."""
    tables = [
        name for name, table in declared_tables().items() if table.kind == "contract" and "program_id" in table.key
    ]
    return [name for name in tables if name not in ("programs", "periods")]


def add_tables(sheet: Sheet, contract: Contract, folder: Path) -> list[Path]:
    """Returns the files that were read."""
    paths, document = [], sheet.document
    for name, table in contract.tables.items():
        place = ("tables", name)
        if not sheet.knows(place, name, open_tables(), "a contract can hold no table"):
            continue
        if not isinstance(table, str):
            for number, cells in enumerate(table):
                sheet.add_written(name, Row(cells, document.label, document.line((*place, number))))
        elif path := _file_within(sheet, place, folder.resolve(), table):
            paths.append(path)
            try:
                for row in _csv_rows(name, path, str(PurePosixPath(document.label).parent / table)):
                    sheet.add_written(name, row)
            except InputError as error:
                sheet.problems += error.problems
    return paths


def _file_within(sheet: Sheet, place: Place, folder: Path, name: str) -> Path | None:
    try:
        path = (folder / name).resolve()
        if Path(name).is_absolute() or not path.is_relative_to(folder):
            sheet.fault(place, f"{name} is outside this contract's folder; put the file beside the contract")
        elif path.suffix.lower() != ".csv" or not path.is_file():
            beside = [each.name for each in folder.glob("*.csv")]
            sheet.fault(place, f"there is no CSV file {name!r} beside this contract{nearest(name, beside)}")
        else:
            path.open("rb").close()
            return path
    except (OSError, RuntimeError):  # Python raises the second for a link that leads to itself.
        sheet.fault(place, f"{name[:80]} cannot be read; check its name and permissions")
    return None


def _csv_rows(name: str, path: Path, label: str) -> Iterator[Row]:
    text = read_text(path, label, MOST_BYTES)
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t|", key=text.lstrip().split("\n")[0].count), strict=True)
    columns = [column.name for column in declared_tables()[name].columns]
    header: list[str] = []
    try:
        for written in reader:
            if not any(cells := [cell.strip() for cell in written]):
                continue
            cause = None
            if not header:
                header = [cell.lower().replace(" ", "_") for cell in cells]
                for heading in filter(None, header):
                    if heading not in columns or header.count(heading) > 1:
                        lack = f"{name} has no column {heading[:40]!r}{nearest(heading, columns)}"
                        cause = f"has the column {heading} twice" if heading in columns else lack
            elif len(cells) != len(header) or any(cell and not at for at, cell in zip(header, cells, strict=True)):
                cause = "its cells do not match the header's"
            else:
                yield Row({at: cell for at, cell in zip(header, cells, strict=True) if at}, label, reader.line_num)
            if cause:
                raise InputError([Problem(label, reader.line_num, None, cause)])
    except csv.Error:
        raise InputError([Problem(label, reader.line_num, None, "has a stray or unclosed quote")]) from None
    if not header:
        raise InputError([Problem(label, None, None, "is empty")])
