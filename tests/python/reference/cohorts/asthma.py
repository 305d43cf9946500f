"""PM6: members with persistent asthma who fill a controller in every month."""

from reference.cohorts.followed import during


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
    # Unstated: a month with no day of enrollment asks for no fill.
    yield "monthly_asthma_controller", None, filled >= {day.month for day in member.enrolled_days}
