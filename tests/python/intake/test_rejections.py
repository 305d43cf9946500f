"""A bad row is kept with its cause. Past a share of them, or in a table of terms, it stops the run."""

import pytest
from harness.command import p4p, read_csv
from harness.intake import HEADERS, Loaded

from p4p.errors import UserError
from p4p.project.tables import declared_tables

GOOD = "p,1980-02-03,F,2020-01-01,\n"
BAD = "q,1980-02-30,F,2020-01-01,\n"


def test_each_bad_row_is_kept_with_its_place_and_cause(tmp_path):
    rows = [GOOD, BAD, "\n", GOOD[1:], GOOD[:-1] + "2019-12-31\n", "r," + GOOD[:-1] + "x\n", "s,1980-02-03\n", GOOD]
    loaded = Loaded(tmp_path, {"eligibility.csv": HEADERS["eligibility"] + "".join(rows)})
    assert loaded.rejected("row_in_file, column_name, cause, person_id") == [
        (3, "birth_date", "expected a date such as 2023-07-01", "q"),
        (5, "person_id", "a value is required", None),
        (6, "enrollment_end_date", "is before enrollment_start_date", "p"),
        (7, None, "has 6 fields where the header has 5", None),
        (8, None, "has 2 fields where the header has 5", None),
    ]
    assert loaded.rejected("cell_text")[0] == ("1980-02-30",)
    assert (loaded.counts["eligibility"], loaded.rows("eligibility", "source_row")) == (7, [(2,), (9,)])


def test_share_of_rejected_rows_may_be_reached_but_not_passed(tmp_path):
    assert Loaded(tmp_path, {"eligibility.csv": HEADERS["eligibility"] + GOOD * 99 + BAD}, "0.01").rejected()
    with pytest.raises(UserError, match=r"1 of 99 rows of eligibility \(1.01%\) .* --max-rejected 1%.\n.*row 100"):
        Loaded(tmp_path, {"eligibility.csv": HEADERS["eligibility"] + GOOD * 98 + BAD}, "0.01")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("incentive_pool", "program_id,period_id,entity_id,pool_amount\na,b,c,lots\n"),
        ("goals", "program_id,period_id,measure_id,gap_share\na,b,c,52\n"),
        ("code_list_entries", "list_id,code_system,code\na,ndc,1.23E+10\n"),
    ],
)
def test_bad_row_of_a_settlement_contract_or_list_stops_the_run_at_any_share(tmp_path, name, text):
    with pytest.raises(UserError, match=f"Every row of {name} must be right.*\n{name}.csv, row 2, column "):
        Loaded(tmp_path, {f"{name}.csv": text}, max_rejected="1")


def test_only_tables_of_members_and_providers_may_reject_rows():
    for table in declared_tables().values():
        names = {column.name for column in table.columns}
        assert not table.may_reject or (names & {"person_id", "npi"} and "period_id" not in names), table.name


def test_rejected_row_that_would_have_changed_another_is_marked(tmp_path):
    header = HEADERS["medical_claim"][:-1] + ",claim_status,claim_frequency_code,bill_type_code,original_claim_id\n"
    ends = [",,,", "denied,1,111,c", "deleted,,,", ",8,,", ",,117,", ",,,b", "voided,,,"]
    loaded = Loaded(tmp_path, {"medical_claim.csv": header + "".join(f"c,1,I,p,never,{end}\n" for end in ends)})
    assert [flag for (flag,) in loaded.rejected("is_adjustment")] == [False, False, True, True, True, True, True]


def test_run_past_the_share_publishes_nothing_and_names_no_birth_date(tmp_path):
    Loaded(tmp_path / "in", {"eligibility.csv": HEADERS["eligibility"] + GOOD + BAD})
    done = p4p("run", "--input", tmp_path / "in", "--out", tmp_path / "out", "--max-rejected", "49%")
    assert done.returncode == 1
    assert "past --max-rejected 49%.\neligibility.csv, row 3, column birth_date" in done.stderr
    assert "1980" not in done.stdout + done.stderr
    assert [path.name for path in (tmp_path / "out").iterdir() if path.name not in (".lock", ".dbt")] == []
    assert "1980" not in (tmp_path / "out" / ".dbt" / "logs" / "dbt.log").read_text(encoding="utf-8")


def test_check_lists_every_bad_row_even_when_it_must_stop(tmp_path):
    Loaded(tmp_path / "in", {"eligibility.csv": HEADERS["eligibility"] + BAD * 30})
    (tmp_path / "in" / "data_extract.csv").write_text("paid_through_date\nsoon\n")
    done = p4p("check", "--input", tmp_path / "in", "--rejected", tmp_path / "rejected.csv")
    assert (done.returncode, "data_extract.csv, row 2" in done.stderr) == (1, True)
    assert [row["row"] for row in read_csv(tmp_path / "rejected.csv")] == ["2", *map(str, range(2, 32))]


@pytest.mark.parametrize("share", ["1", "5", "101%", "-1%", "some"])
def test_share_must_be_plain(tmp_path, share):
    done = p4p("check", "--input", tmp_path, f"--max-rejected={share}")
    assert (done.returncode, "write a share" in done.stderr) == (2, True)
