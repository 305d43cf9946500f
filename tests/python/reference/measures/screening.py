"""Cancer screening: BCS, CCS and NCS (measure rules, section 9)."""

from reference.core.codes import any_match
from reference.measures.common import is_eligible, months_before
from reference.measures.diagnoses import is_frail_and_ill


def lost_both(member, window, removal, left_lists, right_lists, days_apart):
    """Both of a pair of organs: at once, left and right, or in two operations far enough apart."""
    lines = [line for line in member.lines if line.day <= window.end]
    sided_removals = [name for name in left_lists + right_lists if not name.startswith("absent")]
    operations = [line for line in lines if line.has(removal) or any_match(sided_removals, line.claim.header)]

    def sides(line):
        return {
            side
            for side, lists in (("left", left_lists), ("right", right_lists))
            if any_match(lists, line.claim.header) or (line.has(removal) and line.has(f"{side}_side", "both_sides"))
        }

    return len({side for line in lines for side in sides(line)}) == 2 or any(
        (second.day - first.day).days >= window.option(days_apart) and not sides(first) & sides(second)
        for first in operations
        for second in operations
    )


def is_eligible_woman(member, window, months=0):
    ages = window.option("min_age"), window.option("max_age")
    return member.gender == "female" and is_eligible(member, window, *ages, months)


def ever(member, window, *lists):
    return any(member.dates(list_id, last=window.end) for list_id in lists)


def bcs(member, window):
    left, right = ["absent_left_breast", "mastectomy_left_side"], ["absent_right_breast", "mastectomy_right_side"]
    if (
        is_eligible_woman(member, window, window.option("enrolled_months_before"))
        and not ever(member, window, "bilateral_mastectomy")
        and not lost_both(member, window, "unilateral_mastectomy", left, right, "mastectomy_days_apart")
        and not is_frail_and_ill(member, window)
    ):
        first = months_before(window, window.option("care_months_before"))
        yield "bcs", None, bool(member.dates("mammography", first, window.end))


def ccs(member, window):
    def co_tests(list_id):
        days = member.dates(list_id, months_before(window, window.option("care_months_before")), window.end)
        return [day for day in days if member.age(day) >= window.option("co_test_min_age")]

    if is_eligible_woman(member, window) and not ever(member, window, "absent_cervix"):
        first = months_before(window, window.option("cytology_months_before"))
        co_tested = any(
            abs((cytology - hpv).days) <= window.option("co_test_days")
            for cytology in co_tests("cervical_cytology")
            for hpv in co_tests("hpv_test")
        )
        yield "ccs", None, co_tested or bool(member.dates("cervical_cytology", first, window.end))


def ncs(member, window):
    if is_eligible_woman(member, window) and not ever(member, window, "cervical_cancer", "hiv", "immunodeficiency"):
        tests = ("cervical_cytology", "hpv_test")
        days = [line.day for line in member.lines if line.has(*tests) and line.claim.status != "denied"]
        days += [day for test in tests for day in member.recorded_dates(test)]
        yield "ncs", None, any(window.start <= day <= window.end for day in days)
