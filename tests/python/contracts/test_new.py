"""`p4p contract new`: the rows that it writes, with no build."""

from datetime import date

import pytest
from harness.command import p4p, read_csv

from p4p.contract import moved_copy, write_contract
from p4p.contract.dates import moved
from p4p.errors import UserError


def dates(rows, *columns, **where):
    return [tuple(row[column] for column in columns) for row in rows if where.items() <= row.items()]


@pytest.mark.parametrize(
    ("day", "months", "expected"),
    [
        ("2017-02-28", 132, "2028-02-29"),
        ("2024-02-29", 12, "2025-02-28"),
        ("2024-02-28", 48, "2028-02-28"),
        ("2024-06-30", 6, "2024-12-31"),
        ("2024-03-30", 12, "2025-03-30"),
        ("2024-03-30", -1, "2024-02-29"),
        ("2024-01-01", -1, "2023-12-01"),
    ],
)
def test_month_ends_and_leap_days_stay_right(day, months, expected):
    assert moved(date.fromisoformat(day), months).isoformat() == expected


def test_fiscal_year_moved_to_a_calendar_year_gets_the_national_windows():
    contract = moved_copy("co_bhip", "mine", date(2026, 1, 1))
    assert dates(
        contract["periods"], "period_id", "start_date", "end_date", "runout_date", "payment_date", is_paid="true"
    ) == [("sfy2026", "2026-01-01", "2026-12-31", "2027-03-31", "2027-09-30")]
    windows = [row for row in contract["measure_windows"] if row["period_id"] == "sfy2026"]
    assert dates(windows, "event_start", "event_end", family_id="iet") == [("2025-11-15", "2026-11-14")]
    assert dates(windows, "event_start", "event_end", family_id="fuh") == [("2026-01-01", "2026-12-01")]


def test_intake_window_ends_on_the_leap_day():
    windows = moved_copy("ma_bh_incentives", "mine", date(2028, 7, 1))["measure_windows"]
    assert dates(windows, "event_start", "event_end", "measurement_start", family_id="add") == [
        ("2027-03-01", "2028-02-29", "2028-01-01")
    ]


@pytest.mark.parametrize(
    ("start", "cut_offs"),
    [
        (date(2026, 7, 1), ["2026-08-31", "2026-12-01", "2027-03-01", "2027-05-31"]),
        (date(2027, 12, 1), ["2028-01-30", "2028-05-01", "2028-08-01", "2028-10-31"]),
    ],
)
def test_cut_off_thirty_days_before_each_quarter_ends_stays_thirty_days(start, cut_offs):
    windows = moved_copy("dc_bh_qep", "mine", start)["measure_windows"]
    assert dates(windows, "event_end", family_id="fuh") == [(day,) for day in cut_offs]


def test_report_stays_due_thirty_days_after_run_out():
    requirements = moved_copy("pr_qip", "mine", date(2026, 10, 1))["requirements"]
    assert dates(requirements, "due_date", checklist_id="dm_hot_spotting_report") == [
        (day,) for day in ("2027-04-30", "2027-07-30", "2027-10-30", "2028-01-30")
    ]


def test_years_in_period_ids_move_wherever_they_are_named_and_editions_do_not():
    contract = moved_copy("ma_bh_incentives", "mine", date(2026, 7, 1))
    assert {row["period_id"] for row in contract["periods"]} == {"cy2025", "cy2026", "cy6a"}
    assert {row["result_periods"] for row in contract["levels"]} == {"", "cy2025 cy2026"}
    assert {row["edition_id"] for row in contract["measure_windows"]} == {"2017"}


def test_own_baselines_put_the_year_before_in_the_place_of_printed_targets():
    contract = moved_copy("co_bhip", "mine", date(2026, 7, 1), own_baselines=True)
    assert "targets" not in contract
    assert dates(contract["periods"], "baseline_period_id", is_paid="true") == [("sfy2027_baseline",)]
    assert dates(contract["periods"], "start_date", "end_date", "runout_date", period_id="sfy2027_baseline") == [
        ("2025-07-01", "2026-06-30", "2026-09-30")
    ]
    assert dates(contract["measure_windows"], "event_end", period_id="sfy2027_baseline", family_id="fuh") == [
        ("2026-06-01",)
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("colorado", "mine", date(2026, 1, 1)), "is not one of co_bhip"),
        (("co_bhip", "pr_qip", date(2026, 1, 1)), "is a shipped program"),
        (("co_bhip", "=1+1", date(2026, 1, 1)), "use up to 64 letters"),
        (("co_bhip", "mine", date(2026, 1, 2)), "first day of a month"),
        (("co_bhip", "mine", date(26, 1, 1)), "from 1990 to 2089"),
        (("dc_pcp_qep", "mine", date(2026, 1, 1), True), "rests on no stated baseline"),
    ],
)
def test_bad_arguments_are_refused(arguments, message):
    with pytest.raises(UserError, match=message):
        moved_copy(*arguments)


def test_second_contract_stands_beside_the_first_and_no_file_is_replaced(tmp_path):
    done = p4p("contract", "new", "--like", "co_bhip", "--id", "first", "--start", "2026-07-01", "--to", tmp_path)
    assert "sfy2027    2026-07-01 to 2027-06-30  paid" in done.stdout
    first = {path: path.read_bytes() for path in tmp_path.iterdir()}
    write_contract(moved_copy("pr_qip", "second", date(2026, 7, 1)), tmp_path)
    assert read_csv(tmp_path / "programs.second.csv")[0]["modeled_on"] == "pr_qip"
    for taken in ("first", "second"):
        with pytest.raises(UserError, match=f"already holds the program {taken}"):
            write_contract(moved_copy("dc_bh_qep", taken, date(2026, 1, 1)), tmp_path)
    assert {path: path.read_bytes() for path in first} == first
