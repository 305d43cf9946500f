"""A bare number of days is read as Excel's only where it cannot be another program's.

Day 40000 is 2009-07-06 in Excel. Day 20000 is 1954-10-03 there, and 2014-10-04 in SAS.
"""

import io
from datetime import date

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from harness.intake import Loaded, workbook

NAMES = ["person_id", "gender", "birth_date", "enrollment_start_date", "enrollment_end_date"]
IN_1954, IN_2009 = date(1954, 10, 3), date(2009, 7, 6)


def as_parquet(rows, number):
    file = io.BytesIO()
    typed = [[number(cell) if isinstance(cell, int) else cell for cell in row] for row in rows]
    pq.write_table(pa.table(dict(zip(NAMES, zip(*typed, strict=True), strict=True))), file)
    return file.getvalue()


FORMS = {
    "csv": lambda rows: "".join(",".join(str(cell or "") for cell in row) + "\n" for row in [NAMES, *rows]),
    "xlsx": lambda rows: workbook({"A": [NAMES, *rows]}),
    "integer.parquet": lambda rows: as_parquet(rows, int),
    "double.parquet": lambda rows: as_parquet(rows, float),
}


def read(folder, spans, form="csv"):
    """The birth and start dates that were read, and the columns in which a day number was refused."""
    loaded = Loaded(folder, {f"eligibility.{form}": FORMS[form]([["p", "F", *span] for span in spans])})
    assert all(cause.startswith("is a bare number") for (cause,) in loaded.rejected("cause"))
    refused = [column for (column,) in loaded.rejected("column_name")]
    return loaded.rows("eligibility", "birth_date, enrollment_start_date"), refused


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("span", "column"),
    [
        ((10000, 20000, None), "birth_date"),
        ((10000, 20000, 51134), "birth_date"),
        (("1954-10-03", 20000, 51134), "enrollment_start_date"),
        ((20000, "2015-01-01", None), "birth_date"),
        ((-3000, 40000, None), "birth_date"),
        (("1954-10-03", 20000, None), "enrollment_start_date"),
        (("1954-10-03", "1955-01-01", 21000), "enrollment_end_date"),
        (("1954-10-03", 1728000000, None), "enrollment_start_date"),
    ],
)
def test_number_that_could_be_from_sas_is_refused(tmp_path, span, column, form):
    assert read(tmp_path, [span], form) == ([], [column])


@pytest.mark.parametrize("form", FORMS)
def test_early_birth_follows_the_other_columns(tmp_path, form):
    assert read(tmp_path, [(20000, 40000, None)], form) == ([(IN_1954, IN_2009)], [])


def test_early_birth_does_not_follow_them_beside_a_negative_one(tmp_path):
    assert read(tmp_path, [(20000, 40000, None), (-3000, 40000, None)]) == ([], ["birth_date"] * 2)


@pytest.mark.parametrize(("early", "is_read"), [(9, True), (10, False)])
def test_a_tenth_of_its_own_numbers_settle_a_column(tmp_path, early, is_read):
    rows, _ = read(tmp_path, [(40000, "2015-01-01", None), *[(20000, "2015-01-01", None)] * early])
    assert [born for born, _ in rows] == [IN_2009, *[IN_1954] * (early if is_read else 0)]


def test_enrollment_may_reach_far_back(tmp_path):
    rows, _ = read(tmp_path, [(20000, 20000, None), (40000, 40000, None)])
    assert rows == [(IN_1954, IN_1954), (IN_2009, IN_2009)]


def test_care_is_never_read_as_before_1975_even_among_excel_numbers(tmp_path):
    text = "person_id,occurrence_date\n" + "".join(f"p,{day}\n" for day in (40000, 40000, 27395, 27394))
    loaded = Loaded(tmp_path, {"immunization.csv": text})
    assert loaded.rows("immunization", "occurrence_date") == [(IN_2009,), (IN_2009,), (date(1975, 1, 1),)]
    assert loaded.rejected("row_in_file") == [(5,)]


def test_workbook_that_counts_from_1904_gives_dates_but_no_bare_numbers(tmp_path):
    rows = [NAMES, ["p", "F", IN_1954, IN_2009], ["p", "F", IN_1954, 40000]]
    loaded = Loaded(tmp_path, {"eligibility.xlsx": workbook({"A": rows}, date_1904=True)})
    assert loaded.rows("eligibility", "enrollment_start_date") == [(IN_2009,)]
    assert loaded.rejected("row_in_file, column_name") == [(3, "enrollment_start_date")]
