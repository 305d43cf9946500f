"""Shared by the tests of diabetes care and the drug measures."""

from harness import Day, scenario

massachusetts = scenario("ma_bh_incentives", "cy6a")
JAN_1, MIDYEAR, DEC_31 = Day(2017, 1, 1), Day(2017, 6, 15), Day(2017, 12, 31)
LONG_AGO = Day(2000, 1, 1)


def with_gap(first_day, days):
    return [(LONG_AGO, first_day - 1), (first_day + days, None)]


def billed_test(member, day, codes, diagnoses="Z0000"):
    return member.visit(day, diagnoses, codes, by=None, place="81")


def lab_result(member, day, code, result=None, **columns):
    member.add("lab_result", normalized_component_code=code, collection_datetime=day, result=result, **columns)


def diabetic(case, **member):
    member = case.member(**member)
    member.fill(case.end - 20, "glipizide 5 mg")
    return member


def edition(case, edition_id, **options):
    case.own_contract()
    case.use_edition("cdc", edition_id, **options)
