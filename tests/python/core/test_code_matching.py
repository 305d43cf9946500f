import pytest
from harness import Day, scenario

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)


@pytest.mark.parametrize(
    ("code", "lists"),
    [
        ("F20.0", ["covered_mental_health"]),
        ("f42.3", ["covered_mental_health"]),
        ("F42.4", []),
        ("F42.8", ["covered_mental_health"]),
        ("F51.03", ["covered_mental_health"]),
        ("F51.04", []),
        ("F64.9", ["covered_mental_health"]),
        ("F65.0", []),
        ("F84.0", []),
        ("R45.82", ["covered_mental_health"]),
        ("R45.83", []),
        ("F10.10", ["covered_substance_use"]),
        ("F10.259", ["covered_substance_use"]),
        ("F10.27", []),
        ("F10.280", ["covered_substance_use"]),
        ("F18.159", ["covered_substance_use"]),
        ("F18.17", []),
        ("F19.99", ["covered_substance_use"]),
        ("F53.1", ["covered_mental_health"]),
        ("F48.1", ["covered_mental_health"]),
        ("F48.2", []),
    ],
)
@colorado
def test_appendix_c_ranges(case, code, lists):
    case.member().visit(DAY, code)
    yield
    assert [row.list_id for row in case.rows("marts.claims_by_category")] == lists


@colorado
def test_secondary_diagnosis_is_reported_apart(case):
    case.member().visit(DAY, "I10 F32.9")
    yield
    row = case.row("marts.claims_by_category")
    assert (row.claims, row.claims_in_any_position) == (0, 1)


@colorado
def test_claim_is_reported_under_the_entity_of_its_day(case):
    spans = [(case.entity_id, DAY - 9, DAY), (f"{case.name}_next", DAY + 1, None)]
    member = case.member(attributed=spans)
    for day in (DAY - 10, DAY - 9, DAY, DAY + 1):
        member.visit(day, "F32.9")
    yield
    assert [case.row("marts.claims_by_category", entity_id=entity_id).claims for entity_id, *_ in spans] == [2, 1]


@colorado
def test_claim_is_reported_in_the_period_of_its_first_day(case):
    member = case.member()
    for day, amount in [(case.start - 1, 1), (case.start, 2), (case.end, 4), (case.end + 1, 8)]:
        member.visit(day, "F32.9", paid_amount=amount)
    yield
    row = case.row("marts.claims_by_category")
    assert (row.claims, row.paid_amount) == (2, 6)


@pytest.mark.parametrize(
    ("entries", "code", "is_in"),
    [
        ([("range", "F10.1", "F10.2")], "F10.29", True),
        ([("range", "F10.1", "F10.2")], "F10.90", False),
        ([("prefix", "T40.??2", None)], "T40.1X2A", True),
        ([("prefix", "T40.??2", None)], "T40.1X1A", False),
        ([("code", "F32", None)], "F32.9", False),
        ([("prefix", "F32", None), ("except", "F32.8", None)], "F32.81", False),
        ([("prefix", "F32", None), ("except", "F32.8", None)], "F32.9", True),
    ],
)
@scenario("co_bhip", "sfy2024", world="own_lists")
def test_users_list_takes_codes_prefixes_and_ranges(case, entries, code, is_in):
    case.own_contract()
    case.tables["code_lists"].append({"list_id": case.name, "standing": "user", "list_name": "Ours"})
    for match_type, first, last in entries:
        entry = {"code_system": "icd10cm", "match_type": match_type, "code": first, "code_end": last}
        case.tables["code_list_entries"].append({"list_id": case.name} | entry)
    case.tables["claim_categories"].append({"program_id": case.name, "list_id": case.name})
    case.member().visit(DAY, code)
    yield
    assert bool(case.rows("marts.claims_by_category", list_id=case.name)) == is_in


@scenario("co_bhip", "sfy2024", world="own_lists")
def test_users_entries_replace_the_shipped_list(case):
    case.tables["code_list_entries"].append({"list_id": "known_depression", "code_system": "hcpcs", "code": "X0001"})
    theirs, shipped = case.member(), case.member()
    theirs.visit(DAY, code="99213 X0001")
    shipped.visit(DAY, code="99213 G9717")
    yield
    assert theirs.outcomes("depression_screening") == ["known_depression_or_bipolar"]
    assert shipped.outcomes("depression_screening") == ["missed"]


@colorado
def test_cpt_range_holds_no_code_of_another_category(case):
    member = case.member()
    member.visit(DAY, code="G8431")
    member.visit(DAY + 1, code="9921F", claim_source="bh_encounter")
    yield
    assert member.outcomes("depression_follow_up") == ["missed"]


@pytest.mark.parametrize(
    ("drug", "outcome"),
    [
        ("Buprenorphine HCl/Naloxone 8mg-2mg SL film", "met"),
        ("SUBOXONE", "met"),
        ("buprenorphine 10 mcg/hr transdermal patch", "missed"),
        ("Belbuca (buprenorphine)", "missed"),
        ("methylnaltrexone", "missed"),
        ("naltrexone/bupropion", "missed"),
        ("methadone 10 mg tablet", "missed"),
    ],
)
@colorado
def test_drug_is_known_by_whole_words_less_look_alikes(case, drug, outcome):
    member = case.member()
    member.ed(DAY, "F11.20")
    member.fill(DAY + 1, drug)
    yield
    assert member.outcomes("iet_initiation") == [outcome]


@colorado
def test_drug_is_known_through_the_ndc_directory(case):
    case.tables["ndc_directory"].append({"ndc_code": "0999-0001-01", "substance_name": "DISULFIRAM"})
    member = case.member()
    member.ed(DAY, "F10.20")
    member.fill(DAY + 1, None, ndc_code="00999000101")
    yield
    assert member.outcomes("iet_initiation") == ["met"]
