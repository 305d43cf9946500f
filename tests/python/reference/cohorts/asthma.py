"""PM6: members with persistent asthma who fill a controller in every month."""

from reference.cohorts.followed import during
from reference.core.dates import each_day


def controller(member, window):
    if not (member.had("persistent_asthma") and member.is_active):
        return
    if window.option("needs_diagnosis_in_period") and not member.now.dates(
        "persistent_asthma", window.start, window.end
    ):
        return
    filled = {
        fill.day.month
        for fill in member.now.fills
        if fill.has("monthly_asthma_controller") and during(window, fill.day)
    }
    yield "monthly_asthma_controller", None, filled == {day.month for day in each_day(window.start, window.end)}
