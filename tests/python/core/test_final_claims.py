"""Which claims count, seen through one follow-up visit after one discharge."""

import pytest
from harness import Day, scenario

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
RUNOUT = Day(2024, 9, 30)
IN_TIME, TOO_LATE = DAY + 3, DAY + 20


def discharged(case):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9")
    return member


def visit(member, day, **columns):
    return member.visit(day, "F32.9", "90834", by="therapist", **columns)


def adjust(member, original, day, paid, frequency="7", **columns):
    return visit(member, day, original_claim_id=original, claim_frequency_code=frequency, paid_date=paid, **columns)


@pytest.mark.parametrize(
    ("columns", "outcome"),
    [
        ({"claim_status": "PAID"}, "met"),
        ({"claim_status": "denied"}, "missed"),
        ({"claim_status": "pending"}, "missed"),
        ({"claim_status": "deleted"}, "missed"),
        ({"claim_source": "bh_encounter"}, "met"),
        ({"claim_source": "dental_encounter"}, "met"),
        ({"claim_source": "mco_encounter"}, "missed"),
        ({"claim_source": "chp_encounter"}, "missed"),
        ({"paid_date": RUNOUT}, "met"),
        ({"paid_date": RUNOUT + 1}, "missed"),
        ({"paid_date": None}, "met"),
    ],
)
@colorado
def test_colorado_counts_paid_claims_of_its_sources_through_runout(case, columns, outcome):
    member = discharged(case)
    visit(member, IN_TIME, **columns)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@colorado
def test_status_source_and_runout_are_contract_terms(case):
    case.own_contract()
    case.change("programs", claim_statuses="paid denied", claim_sources="ffs mco_encounter")
    case.change("periods", runout_date=None)
    member = discharged(case)
    visit(member, IN_TIME, claim_status="denied", claim_source="mco_encounter", paid_date=RUNOUT + 400)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@pytest.mark.parametrize("names_first_claim", [True, False])
@pytest.mark.parametrize("dated", [True, False])
@colorado
def test_last_replacement_of_a_chain_stands(case, names_first_claim, dated):
    member = discharged(case)
    first = last = visit(member, DAY + 1)
    for step in range(1, 7):
        last = adjust(member, first if names_first_claim else last, DAY + 1 + step, DAY + 30 + step if dated else None)
    yield
    assert [(row.evidence_claim_id, row.evidence_date) for row in member.rows("fuh_7")] == [(last, DAY + 7)]


@pytest.mark.parametrize("void_names", ["original", "replacement"])
@colorado
def test_void_ends_the_whole_chain(case, void_names):
    member = discharged(case)
    claims = {"original": visit(member, IN_TIME)}
    claims["replacement"] = adjust(member, claims["original"], IN_TIME, DAY + 40)
    adjust(member, claims[void_names], IN_TIME, DAY + 40, "8")
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_rebill_on_the_day_of_the_void_stands(case):
    member = discharged(case)
    original = visit(member, TOO_LATE)
    rebill = adjust(member, original, IN_TIME, DAY + 40, "1")
    adjust(member, original, TOO_LATE, DAY + 40, "8")
    yield
    assert member.rows("fuh_7")[0].evidence_claim_id == rebill


@pytest.mark.parametrize(("paid", "outcome"), [(RUNOUT, "missed"), (RUNOUT + 1, "met")])
@pytest.mark.parametrize("frequency", ["7", "8"])
@colorado
def test_adjustment_after_runout_leaves_the_claim_as_it_stood(case, frequency, paid, outcome):
    member = discharged(case)
    adjust(member, visit(member, IN_TIME), TOO_LATE, paid, frequency)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(("status", "outcome"), [("denied", "missed"), ("pending", "met"), ("deleted", "met")])
@colorado
def test_only_an_adjudicated_replacement_replaces(case, status, outcome):
    member = discharged(case)
    adjust(member, visit(member, IN_TIME), IN_TIME, DAY + 40, claim_status=status)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@colorado
def test_replacement_follows_its_original_whatever_its_paid_date(case):
    member = discharged(case)
    adjust(member, visit(member, TOO_LATE, paid_date=DAY + 60), IN_TIME, DAY + 30)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@colorado
def test_replacement_of_a_claim_that_was_never_sent_stands(case):
    member = discharged(case)
    adjust(member, f"{case.name}-absent", IN_TIME, DAY + 30)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@colorado
def test_replacement_under_the_same_id_drops_the_lines_it_omits(case):
    member = discharged(case)
    for number, (codes, paid) in enumerate([("36415 90834", 20), ("36415 90834", 30), ("36415", 40)]):
        columns = {"claim_id": case.name, "claim_frequency_code": "7" if number else "1", "paid_date": DAY + paid}
        member.visit(IN_TIME, "F32.9", codes, by="therapist", **columns)
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_bill_type_says_void_when_no_frequency_does(case):
    member = discharged(case)
    claim = member.facility(IN_TIME, "F32.9", "0914")
    member.facility(IN_TIME, "F32.9", "0914", claim_id=claim, bill_type_code="0138", paid_date=DAY + 40)
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_lines_paid_on_different_days_are_one_claim(case):
    member = case.member()
    lines = [
        {"revenue_center_code": "0250", "diagnosis_code_1": "F329"},
        {"revenue_center_code": "0124", "paid_date": DAY + 50},
    ]
    member.claim(DAY - 4, "", lines, claim_type="institutional", claim_end_date=DAY)
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_denied_line_of_a_paid_claim_does_not_count(case):
    member = discharged(case)
    lines = [{"revenue_center_code": "0300"}, {"revenue_center_code": "0914", "claim_status": "denied"}]
    member.claim(IN_TIME, "F32.9", lines, claim_type="institutional")
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@pytest.mark.parametrize(
    ("first", "second", "outcome"),
    [
        ("paid", "deleted", "missed"),
        ("paid", "denied", "missed"),
        ("denied", "paid", "met"),
        ("deleted", "paid", "met"),
    ],
)
@colorado
def test_later_copy_of_a_line_sets_its_status(case, first, second, outcome):
    member = discharged(case)
    claim = visit(member, IN_TIME, claim_status=first)
    visit(member, IN_TIME, claim_id=claim, claim_status=second, paid_date=DAY + 60)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@colorado
def test_line_sent_twice_is_paid_once(case):
    member = case.member()
    claim = visit(member, DAY, paid_amount="80.25")
    visit(member, DAY, claim_id=claim, paid_amount="80.25")
    yield
    row = case.row("marts.claims_by_category")
    assert (row.claims, str(row.paid_amount)) == (1, "80.25")


@pytest.mark.parametrize(("order", "outcomes"), [(("F329", "I10"), ["missed"]), (("I10", "F329"), [])])
@colorado
def test_lowest_line_names_the_principal_diagnosis(case, order, outcomes):
    member = case.member()
    lines = [{"revenue_center_code": "0124", "diagnosis_code_1": code} for code in order]
    member.claim(DAY - 4, "", lines, claim_type="institutional", claim_end_date=DAY)
    yield
    assert member.outcomes("fuh_7") == outcomes


@pytest.mark.parametrize(
    ("later_rows", "outcome"),
    [
        ([], "met"),
        ([("reversed", DAY + 6)], "missed"),
        ([("reversed", None)], "missed"),
        ([("reversed", RUNOUT)], "missed"),
        ([("reversed", RUNOUT + 1)], "met"),
        ([("deleted", RUNOUT + 1)], "missed"),
        ([("reversed", DAY + 7), ("paid", DAY + 8)], "met"),
    ],
)
@colorado
def test_reversal_cancels_a_fill(case, later_rows, outcome):
    member = case.member()
    member.ed(DAY, "F10.20")
    claim = member.fill(DAY + 1, "naltrexone", paid_date=DAY + 6)
    for status, paid in later_rows:
        member.fill(DAY + 1, "naltrexone", claim_id=claim, claim_status=status, paid_date=paid)
    yield
    assert member.outcomes("fua_7") == [outcome]
