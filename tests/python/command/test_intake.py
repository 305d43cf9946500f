from datetime import date

import duckdb
import pytest

from p4p.errors import UserError
from p4p.intake import load_folder

ELIGIBILITY = "person_id,birth_date,gender,enrollment_start_date,enrollment_end_date\n"
CLAIMS = "claim_id,claim_line_number,claim_type,person_id,claim_start_date,claim_status\n"


def load(folder, **files):
    for name, text in ({"eligibility": ELIGIBILITY, "medical_claim": CLAIMS} | files).items():
        if text is not None:
            (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    connection, notices = duckdb.connect(), []
    load_folder(connection, folder, notices.append)
    return connection, notices


def test_table_may_be_a_folder_of_csv_and_parquet_with_differing_columns(tmp_path):
    parts = tmp_path / "eligibility"
    parts.mkdir()
    (parts / "it's [1].csv").write_text(
        "Patient ID,birth_date,sex,enrollment_start_date\n007,19800102,F,2020-01-01 0:00\n"
    )
    duckdb.sql(
        "select 8 as person_id, date '1990-03-04' as birth_date, 'M' as gender, 20210101 as enrollment_start_date"
    ).write_parquet(str(parts / "more.parquet"))
    connection, _ = load(tmp_path, eligibility=None)
    assert connection.sql(
        "select person_id, birth_date, source_file, source_row from input.eligibility"
    ).fetchall() == [
        ("007", date(1980, 1, 2), "eligibility/it's [1].csv", 2),
        ("8", date(1990, 3, 4), "eligibility/more.parquet", 1),
    ]


def test_unknown_files_and_columns_get_a_notice(tmp_path):
    _, notices = load(tmp_path, eligibility=ELIGIBILITY.replace("\n", ",shoe_size\n"), notes="a\n")
    assert "notes.csv" in notices[0]
    assert "shoe_size" in notices[1]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"medical_claim": None}, "medical_claim: this required table is not in"),
        ({"eligibility": ELIGIBILITY + "1,1980-02-30,F,2020-01-01,\n"}, "row 2, column birth_date: expected a date"),
        ({"eligibility": ELIGIBILITY + ",1980-02-03,F,2020-01-01,\n"}, "row 2, column person_id: a value is required"),
        ({"eligibility": ELIGIBILITY + "1,1980-02-03,F,2020-01-01,2019-12-31\n"}, "is before enrollment_start_date"),
        ({"eligibility": ELIGIBILITY + "1,1980-02-03,F,2020-01-01,,x,y\n"}, "row 2: has more or fewer fields"),
        (
            {"medical_claim": CLAIMS + "c,1.5,professional,1,2020-01-01,\n"},
            "claim_line_number: expected a whole number",
        ),
        ({"medical_claim": CLAIMS + "c,1,professional,1,2020-01-01,payed\n"}, "claim_status: expected one of paid,"),
        (
            {"targets": "program_id,period_id,measure_id,target\na,b,c,52\n"},
            "targets.csv, row 2, column target: must be at most 1",
        ),
    ],
)
def test_bad_input_is_named_without_quoting_a_member(tmp_path, files, message):
    with pytest.raises(UserError) as raised:
        load(tmp_path, **files)
    assert message in str(raised.value)
    assert "1980" not in str(raised.value)
