"""A required cell may be empty only where its declaration says what else gives the value."""

from datetime import date

import pytest
from harness.intake import HEADERS, Loaded

from p4p.errors import UserError

NO_DATE = ["", "NULL", "1900-01-01", "9999-12-31"]
REQUIRED = "a value is required"


@pytest.mark.parametrize("other", ["claim_line_start_date", "admission_date", "claim_end_date", "discharge_date"])
def test_claim_needs_no_start_date_if_it_has_another_day_of_care(tmp_path, other):
    dates = [*((start, "2021-06-07") for start in NO_DATE), *((start, start) for start in NO_DATE), ("x", "2021-06-07")]
    text = HEADERS["medical_claim"][:-1] + f",{other}\n" + "".join(f"c,1,I,p,{start},{day}\n" for start, day in dates)
    loaded = Loaded(tmp_path, {"medical_claim.csv": text})
    assert loaded.rows("medical_claim", f"claim_start_date, {other}") == [(None, date(2021, 6, 7))] * 4
    assert loaded.rejected() == [
        *((row, "claim_start_date", REQUIRED) for row in (6, 7, 8, 9)),
        (10, "claim_start_date", "expected a date such as 2023-07-01"),
    ]


def test_paid_date_is_no_day_of_care(tmp_path):
    text = HEADERS["medical_claim"][:-1] + ",paid_date\nc,1,I,p,,2021-06-07\n"
    assert Loaded(tmp_path, {"medical_claim.csv": text}).rejected() == [(2, "claim_start_date", REQUIRED)]


@pytest.mark.parametrize("empty", NO_DATE)
def test_span_needs_no_birth_date_if_a_good_span_of_the_member_has_one(tmp_path, empty):
    first = "".join(f"{person},{empty},F,2021-01-01,\n" for person in ("alone", "known", "twice", "twice", "spoiled"))
    second = "known,1971-08-09,F,2020-01-01,\nspoiled,1971-08-09,F,never,\n"
    header = HEADERS["eligibility"]
    loaded = Loaded(tmp_path, {"eligibility/a.csv": header + first, "eligibility/b.csv": header + second})
    assert loaded.rows("eligibility", "person_id, birth_date, source_row") == [
        ("known", None, 3),
        ("known", date(1971, 8, 9), 2),
    ]
    assert loaded.rejected("row_in_file, column_name, cause, person_id")[:4] == [
        (row, "birth_date", REQUIRED, person)
        for row, person in [(2, "alone"), (4, "twice"), (5, "twice"), (6, "spoiled")]
    ]


@pytest.mark.parametrize(("table", "column"), [("eligibility", "birth_date"), ("medical_claim", "claim_start_date")])
def test_the_column_itself_is_still_required(tmp_path, table, column):
    with pytest.raises(UserError, match=f"column {column}: this required column is missing"):
        Loaded(tmp_path, {f"{table}.csv": HEADERS[table].replace(column, "admission_date")})
