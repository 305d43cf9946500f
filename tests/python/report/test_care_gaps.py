import pytest
from harness.command import p4p


def gaps(dated, name, measure_id):
    return dated.case.rows("marts.care_gaps", person_id=dated.members[name].person_id, measure_id=measure_id)


@pytest.mark.parametrize(
    ("name", "measure_id", "expected"),
    [
        ("discharged_today", "fuh_7", [("open", 7, True)]),
        ("discharged_tomorrow", "fuh_7", []),
        ("due_today", "fuh_7", [("open", 0, True)]),
        ("due_yesterday", "fuh_7", [("missed", None, True)]),
        ("due_yesterday", "fuh_30", [("open", 22, True)]),
        ("seen_today", "fuh_7", []),
        ("seen_tomorrow", "fuh_7", [("open", 5, True)]),
        ("too_young", "fuh_7", []),
        ("enrolled_through_today", "fuh_7", [("open", 5, False)]),
        ("enrolled_through_today_and_seen", "fuh_7", []),
        ("left_yesterday", "fuh_7", []),
        ("untreated", "iet_initiation", [("open", 9, False)]),
    ],
)
def test_gap_stands_as_it_did_on_the_chosen_day(dated, name, measure_id, expected):
    assert [(row.status, row.days_left, row.in_denominator) for row in gaps(dated, name, measure_id)] == expected


def test_treatment_closes_a_gap_whose_enrollment_is_not_yet_complete(dated):
    assert [row for row in gaps(dated, "treated", "iet_initiation") if row.index_date == dated.today - 4] == []


def test_yearly_care_is_due_at_the_end_of_the_period(dated):
    (row,) = gaps(dated, "unscreened", "depression_screening")
    assert (row.status, row.due_date, row.as_of_date) == ("open", dated.case.end, dated.today)
    assert row.measure_name == "Depression screening"


def test_chosen_day_changes_no_rate(dated):
    assert dated.members["seen_tomorrow"].outcomes("fuh_7") == ["met"]


def test_default_day_is_where_the_claims_end(demo):
    latest = demo.query("select max(cast(paid_date as date)) from demo.demo_medical_claim")
    assert demo.query("select distinct as_of_date from marts.care_gaps") == latest


def test_only_members_who_need_care_are_listed(demo):
    listed = {measure_id for (measure_id,) in demo.query("select distinct measure_id from marts.care_gaps")}
    assert {"fuh_7", "bcs", "overdue_eye_exam"} <= listed
    others = {"pcp_reviewed", "pcp_compliant", "open_access", "ncs", "lane_ed", "severe_utilizer_ambulatory_visits"}
    assert listed & others == set()


def test_day_that_does_not_exist_is_refused(tmp_path):
    done = p4p("run", "--out", tmp_path, "--as-of", "2023-02-30")
    assert (done.returncode, "2023-02-30" in done.stderr) == (2, True)
