"""PM1 to PM5: of those who went without a service in the baseline year, who has had it since."""

from reference.cohorts.visits import is_outside_hospital
from reference.core.dates import plus


def lists(window, option_id):
    return [] if window.option(option_id) == "none" else [window.option(option_id)]


def service_days(member, window):
    """A test counts from anyone, and a visit only from the measure's kind of provider, outside a hospital."""
    return [
        line.day
        for line in member.lines
        if line.has(*lists(window, "service_list"))
        or (
            line.has(*lists(window, "visit_list"))
            and line.by(*lists(window, "provider_list"))
            and is_outside_hospital(line)
        )
    ]


def served(member, window, first, last):
    return any(first <= day <= last for day in service_days(member, window))


def is_eligible(member, window):
    conditions, exclusions = lists(window, "condition_list"), lists(window, "exclusion_list")
    return (
        member.origin.enrolled_days
        and window.option("gender") in ("any", member.then.gender)
        # Unstated: age is taken on the baseline's last day.
        and window.option("min_age") <= member.then.age(member.baseline.end) <= window.option("max_age")
        and (not conditions or member.had(*conditions))
        # Unstated: an exclusion counts from the baseline's first day to the period's last.
        and not any(member.now.dates(list_id, member.baseline.start, window.end) for list_id in exclusions)
    )


def screening(member, window):
    if not (is_eligible(member, window) and member.is_active):
        return
    baseline = member.baseline
    if served(member.then, window, baseline.start, baseline.end):
        return
    if window.option("removes_early_screens") and served(
        member.now, window, plus(baseline.end, 1), plus(window.event_start, -1)
    ):
        return
    yield window.family_id, None, served(member.now, window, window.event_start, window.event_end)
    if not served(member.now, window, window.event_start, plus(window.start, -1)):
        yield f"{window.family_id}_quarter", None, served(member.now, window, window.start, window.end)
