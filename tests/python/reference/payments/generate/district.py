"""DC's practices: panels beside the minimum, tied ranks, and rates beside targets and band edges."""

from datetime import date, timedelta
from fractions import Fraction

from ..exact import rounded
from ..panels import month_starts

POINT = Fraction(1, 10_000)
# With 11 or 21 peers a rank is a multiple of 5 or 2.5, so averages fall on the tiers. One practice ranks alone.
NETWORK_SIZES = [11, 7, 1, 14, 2, 21]
EVENT_RATE = "frequent_utilizer_ed_visits"
PRINTED_NETWORK_RATES = {"lane_ed": "0.6562", "preventable_admissions": "0.0811", "readmission_30": "0.0966"}


def practices(market, minimum, months):
    """Practices that are surely peers, then three that are at the minimum or under it."""
    peers = NETWORK_SIZES[market.copy % len(NETWORK_SIZES)]
    sizes = [minimum + market.random.randint(1, 4) for _ in range(peers)]
    sizes += [minimum - 1] + [minimum] * 3 * (market.copy % 2)
    for number, size in enumerate(sizes):
        market.panel(f"practice{number}", size, months)
    return [f"practice{number}" for number in range(len(sizes))]


def add_event_rate(market):
    """A measure of visits per member, whose target is stated for a year."""
    terms = {"component_id": "hospital_utilization", "scoring_method": "target", "min_denominator": 6}
    market.add("program_measures", measure_id=EVENT_RATE, rate_decimals=4, **terms)
    for period in market.terms["periods"]:
        market.add("targets", period_id=period["period_id"], measure_id=EVENT_RATE, target="0.8001")


def behavioral_health(market):
    add_event_rate(market)
    if market.copy % 4 == 2:
        market.round_rates(2, scoring_method="target")
    step = 100 * POINT if market.copy % 4 == 2 else POINT
    market.vouch("attestation", date(2019, 6, 30), date(2019, 9, 30))
    for entity_id in practices(market, 20, month_starts(date(2019, 1, 1), date(2019, 12, 1))):
        small = market.random.choice([0, 0, 0.2, 0.9])
        for row in market.terms["targets"]:
            result = market.few() if market.chance(small) else market.beside(row["target"], step)
            market.report(row["period_id"], entity_id, row["measure_id"], result)
        for quarters, period in enumerate(market.terms["periods"], 1):
            market.report(period["period_id"], entity_id, EVENT_RATE, market.beside(Fraction(quarters, 5), POINT))
            if market.copy % 4 != quarters - 1:  # In one quarter nobody attests.
                market.attest(period["period_id"], entity_id, 0.08)


def quality_results(market, period_id, entity_ids):
    """Each practice has one standing on nearly all measures, so that average ranks spread over the tiers."""
    for entity_id in entity_ids:
        standing, noise = market.random.randint(5, 35), market.random.choice([0, 0, 3])
        for row in market.terms["program_measures"]:
            if row["scoring_method"] == "rank":
                numerator = standing + market.random.randint(-noise, noise) * (market.copy > 0)
                scale = market.random.randint(1, 3)  # Equal rates in different terms are tied.
                result = ((40 - numerator if row["measure_id"] == "ncs" else numerator) * scale, 40 * scale)
                is_small = market.copy % 2 and market.chance(0.15)
                market.report(period_id, entity_id, row["measure_id"], market.few() if is_small else result)


def hospital_results(market, period_id, entity_ids):
    for measure_id, printed in PRINTED_NETWORK_RATES.items():
        average = Fraction(printed)
        shares = [Fraction(row["network_share"]) for row in market.terms["bands"] if row["measure_id"] == measure_id]
        edges = [rounded(average * share, 4) for share in shares] + [average + 20 * POINT] * 3
        results = [
            market.few()
            if market.copy % 2 and market.chance(0.15)
            else market.beside(market.random.choice(edges), POINT)
            for _ in entity_ids
        ]
        if market.copy % 3 == 1:
            market.add("targets", period_id=period_id, measure_id=measure_id, baseline=printed)
        elif market.copy % 6 == 0:  # The first practice is so large that the pooled rate is near the printed one.
            results[0] = (int(average * 10**9), 10**9)
        for entity_id, result in zip(entity_ids, results, strict=True):
            market.report(period_id, entity_id, measure_id, result)


def primary_care(market):
    if market.copy % 4 == 3:
        market.round_rates(1, scoring_method="rank")
    entity_ids = practices(market, 50, month_starts(date(2016, 1, 1), date(2018, 6, 1)))
    for period in market.terms["periods"]:
        quality_results(market, period["period_id"], entity_ids)
        hospital_results(market, period["period_id"], entity_ids)
    statuses = [row["status"] for row in market.terms["panel_factors"]]
    for entity_id in entity_ids:
        months = market.random.sample(month_starts(date(2017, 7, 1), date(2018, 6, 1)), market.random.randint(0, 3))
        changes = [month + timedelta(market.random.choice([-1, 0, 1])) for month in months]
        for effective_date in [date(2016, 1, 1)] * (not market.chance(0.05)) + changes:
            market.add(
                "panel_status",
                entity_id=entity_id,
                effective_date=effective_date,
                status=market.random.choice(statuses),
            )
