"""Everyday care, which makes up most claim lines and matters to few measures."""

from p4p.synth.chart import Chart

COMPLAINTS = ["J069", "J029", "M545", "R109", "K219", "L309", "H6690", "R51", "N390", "B349", "M25561", "Z0000"]
TESTS = ["85025", "80053", "81003", "84443", "87880", "36415", "71046", "93000"]
DRUGS = ["amoxicillin 500 mg capsule", "ibuprofen 600 mg tablet", "omeprazole 20 mg capsule", "cetirizine 10 mg tablet"]


def routine_care(chart: Chart) -> None:
    """The demo keeps only a trace of it, to stay small."""
    use = chart.people.use * (0.03 if chart.is_demo else 1)
    visits = chart.arise(3 * use, routine=True)
    chart.visit(visits, "primary_care", COMPLAINTS, ["99212", "99213", "99214"], diagnosis_code_2=COMPLAINTS)
    chart.visit(chart.some(visits, 0.7), "laboratory", COMPLAINTS, TESTS, TESTS, TESTS, place_of_service_code="81")
    chart.fill(chart.some(visits, 0.6), DRUGS, 10)
    chart.visit(chart.arise(use, routine=True), "specialist", COMPLAINTS, ["99203", "99214"], TESTS)
    chart.ed_visit(chart.arise(0.4 * use, routine=True), COMPLAINTS)
