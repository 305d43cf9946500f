"""Loads an input folder, with no dbt build."""

import io
from decimal import Decimal

import duckdb
import xlsxwriter

from p4p.intake import load_folder

HEADERS = {
    "eligibility": "person_id,birth_date,gender,enrollment_start_date,enrollment_end_date\n",
    "medical_claim": "claim_id,claim_line_number,claim_type,person_id,claim_start_date\n",
}


class Loaded:
    """`files` are text or bytes by name. A required table that is not among them has its header alone."""

    def __init__(self, folder, files, max_rejected="1"):
        absent = {f"{table}.csv": text for table, text in HEADERS.items() if not any(table in name for name in files)}
        for name, content in (absent | files).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if content is not None:
                (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        self.connection, self.notices = duckdb.connect(), []
        self.counts = load_folder(self.connection, folder, self.notices.append, Decimal(max_rejected))

    def rows(self, table, columns):
        return self.connection.sql(f"select {columns} from input.{table} order by source_file, source_row").fetchall()

    def rejected(self, columns="row_in_file, column_name, cause"):
        return self.connection.sql(
            f"select {columns} from input.p4p_rejected_row order by file_name, row_in_file"
        ).fetchall()


def workbook(sheets, origin=(0, 0), hidden=(), finish=None, **options):
    """An .xlsx file with these rows on each sheet, and whatever `finish(book, sheet)` then does to it."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"default_date_format": "m/d/yy", "in_memory": True} | options) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    write = sheet.write_formula if isinstance(cell, tuple) else sheet.write
                    write(origin[0] + number, origin[1] + column, *(cell if isinstance(cell, tuple) else [cell]))
            if finish:
                finish(book, sheet)
            if name in hidden:
                sheet.hide()
    return file.getvalue()
