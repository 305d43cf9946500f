"""Puerto Rico's measures agree with the reference, member by member."""

from collections import Counter, defaultdict

import pytest

from reference import cohorts
from reference.core.contract import rows

MEASURES = {row["measure_id"]: row for row in rows("measures") if row["family_id"] in cohorts.FAMILIES}


@pytest.fixture(scope="module")
def expected(reference_run):
    """By measure, how often each member or event is in the denominator and in the numerator."""
    found = defaultdict(Counter)
    for period_id, measure_id, *key, count in cohorts.results(reference_run.people):
        found[measure_id].update({(period_id, *key, "denominator"): 1, (period_id, *key, "numerator"): count})
    return found


@pytest.fixture(scope="module")
def actual(reference_run):
    found = defaultdict(Counter)
    for row in reference_run.mart("measure_members"):
        if measure := MEASURES.get(row["measure_id"]):
            index_date = row["index_date"] if measure["attributed_on"] == "index_date" else None
            for part in ("denominator", "numerator"):
                key = (row["period_id"], row["entity_id"], row["person_id"], index_date, part)
                found[row["measure_id"]][key] += row[f"in_{part}"]
    return found


@pytest.mark.parametrize("measure_id", MEASURES)
def test_each_member_counts_as_in_the_reference(expected, actual, measure_id):
    ours, theirs = +expected[measure_id], +actual[measure_id]
    assert ours, "the population does not reach this measure"
    assert {"only in the reference": ours - theirs, "only in the engine": theirs - ours} == {
        "only in the reference": {},
        "only in the engine": {},
    }


def test_each_rate_adds_up_its_members(reference_run, expected):
    ours, theirs = Counter(), Counter()
    for measure_id, counts in expected.items():
        for (period_id, entity_id, _, _, part), count in counts.items():
            ours[period_id, entity_id, measure_id, part] += count
    for row in reference_run.mart("measure_rates"):
        if row["program_id"] == "pr_qip" and row["measure_id"] in MEASURES:
            for part in ("denominator", "numerator"):
                theirs[row["period_id"], row["entity_id"], row["measure_id"], part] += row[part] or 0
    assert +ours == +theirs
