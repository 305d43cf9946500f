"""Psychiatric crises that end in the emergency department."""

from p4p.synth.care.behavioral import ENCOUNTER, ILLNESSES
from p4p.synth.chart import Chart


def psychiatric_crises(chart: Chart) -> None:
    visits = chart.arise(0.008, (6, 120))
    chart.ed_visit(visits, ILLNESSES)
    chart.visit(chart.later(chart.some(visits, 0.3), 0, 3), "therapist", ILLNESSES, "H2011", **ENCOUNTER)
    chart.visit(chart.later(chart.some(visits, 0.4, 0.8), 1, 25), "therapist", ILLNESSES, "90834", **ENCOUNTER)
