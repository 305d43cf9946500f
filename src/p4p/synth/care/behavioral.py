"""Mental health and substance use care."""

import numpy as np

from p4p.synth.chart import Chart, Codes, Events

ILLNESSES = ["F329", "F332", "F319", "F209", "F250", "F4310"]
ENCOUNTER: dict[str, Codes] = {"claim_source": "bh_encounter"}


def psychiatric_stays(chart: Chart) -> None:
    discharges = chart.stay(chart.arise(0.012, (5, 120)), ILLNESSES, "0124", 12)
    returns = chart.stay(chart.later(chart.some(discharges, 0.18, 0.08), 0, 80), ILLNESSES, "0124", 9)
    for left in (discharges, returns):
        is_prompt = chart.chance(left, 0.15, 0.7)
        chart.visit(chart.later(left[is_prompt], 0, 7), "therapist", ILLNESSES, ["90834", "90837"], **ENCOUNTER)
        late = chart.later(chart.some(left[~is_prompt], 0.4), 8, 45)
        chart.visit(late, "psychiatrist", ILLNESSES, ["99214", "90792"], **ENCOUNTER)
        chart.visit(chart.later(chart.some(left, 0.15), 1, 30), "primary_care", "I10", "99213")


def psychiatric_ed_visits(chart: Chart) -> None:
    visits = chart.arise(0.014, (5, 120))
    chart.ed_visit(visits, ILLNESSES)
    is_prompt = chart.chance(visits, 0.15, 0.6)
    chart.visit(chart.later(visits[is_prompt], 0, 7), "therapist", ILLNESSES, "90834", **ENCOUNTER)
    chart.visit(chart.later(chart.some(visits[~is_prompt], 0.4), 8, 45), "primary_care", ILLNESSES, "99214")


def substance_use(chart: Chart) -> None:
    for diagnoses, drug, rate in [
        (["F1020", "F10120"], "naltrexone 50 mg tablet", 0.014),
        (["F1120"], "buprenorphine-naloxone 8-2 mg film", 0.008),
        (["F1520", "F1210", "F1420"], None, 0.008),
    ]:
        onsets = chart.arise(rate, (12, 120))
        in_ed = chart.chance(onsets, 0.55)
        chart.ed_visit(onsets[in_ed], diagnoses)
        chart.visit(onsets[~in_ed], "primary_care", diagnoses, "99214")
        chart.stay(chart.later(chart.some(onsets, 0.06), 0, 20), diagnoses, "0126", 5)
        treated = chart.later(chart.some(onsets, 0.4, 0.8), 0, 13)
        for _ in range(4):
            chart.visit(treated, "addiction_clinic", diagnoses, ["H0004", "H0005", "H0015"], **ENCOUNTER)
            if drug:
                chart.fill(chart.some(treated, 0.25), drug)
            treated = chart.later(chart.some(treated, 0.4, 0.65), 3, 16)
    chart.ed_visit(chart.arise(0.001, (12, 120)), ["T401X1A", "T40411A"])


def depression_screening(chart: Chart) -> None:
    checkups = chart.arise(0.3, (9, 120), routine=True)
    is_screened = chart.chance(checkups, 0.35, 0.9)
    chart.visit(checkups[~is_screened], "primary_care", "Z0000", ["99213", "99395"])
    screens = checkups[is_screened]
    is_positive = chart.chance(screens, 0.45 if chart.is_demo else 0.15)
    chart.visit(screens[~is_positive], "primary_care", "Z1331", "99213", ["G8510"] * 18 + ["G9717", "G8433"])
    chart.visit(screens[is_positive], "primary_care", "Z1331", "99213", ["G8431", "G8511"])
    _assess(chart, chart.later(chart.some(screens[is_positive], 0.5, 0.95), 0, 34), "F329")


def foster_care(chart: Chart) -> None:
    """Children join Medicaid on entering care, so this runs before any other care is charted."""
    entries = chart.arise(0.03, (0, 17))
    entries = entries[np.unique(entries.who, return_index=True)[1]]
    chart.people.start[entries.who] = entries.day
    chart.people.aid_code[entries.who] = chart.rng.choice(["10", "11", "12", "19", "23", "70"], len(entries))
    _assess(chart, chart.later(chart.some(entries, 0.2, 0.65), 0, 45), "Z6221")
    chart.facility(chart.later(chart.some(entries, 0.05), 0, 25), "residential", "F913", "0911", "H0017")


def _assess(chart: Chart, events: Events, diagnosis: str) -> None:
    at_health_center = chart.chance(events, 0.3)
    chart.facility(events[at_health_center], "health_center", diagnosis, "0900", ["H0031", "90791"])
    chart.visit(events[~at_health_center], "therapist", diagnosis, ["H0031", "H0002", "90791"], **ENCOUNTER)
