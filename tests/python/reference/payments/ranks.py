"""Peer ranks and what they pay: DC primary care's tiers and improvement, and DC behavioral health's bonus."""

from dataclasses import replace
from fractions import Fraction

from .book import NotEligibleError, remembered
from .exact import mean, number
from .panels import is_large_enough, member_months


def network(account, measure_id):
    """Every entity with a result for the measure."""
    wanted = (account.program_id, account.period_id, measure_id)
    entity_ids = [key[2] for key in account.book.results if (key[0], key[1], key[3]) == wanted]
    return [replace(account, entity_id=entity_id) for entity_id in entity_ids]


@remembered
def peer_rates(everyone, measure_id):
    """Unstated: ranks use the exact rate where a target or a band takes a rounded one."""
    by_rank = everyone.terms("program_measures", measure_id=measure_id)[0]["scoring_method"] == "rank"
    peers = filter(is_large_enough, network(everyone, measure_id))
    rates = {peer.entity_id: (peer.rate if by_rank else peer.exact_rate)(measure_id) for peer in peers}
    return {entity_id: rate for entity_id, rate in rates.items() if rate is not None}


def percentile(account, measure_id):
    """100 x (peers doing worse + half the peers tied) / other peers. None for an entity that is no peer."""
    others = dict(peer_rates(replace(account, entity_id=""), measure_id))
    own = others.pop(account.entity_id, None)
    if own is None:
        return None
    if not others:
        return Fraction(50)
    worse = sum((own - rate) * account.direction(measure_id) > 0 for rate in others.values())
    tied = sum(own == rate for rate in others.values())
    return 100 * (worse + Fraction(tied, 2)) / len(others)


def average_rank(account, *component_ids):
    measure_ids = [measure_id for component_id in component_ids for measure_id in account.measures(component_id)]
    ranks = [percentile(account, measure_id) for measure_id in measure_ids]
    return mean([rank for rank in ranks if rank is not None])


def tier_pmpm(account, component_id):
    rank = average_rank(account, component_id)
    if rank is None:
        raise NotEligibleError
    return account.step(component_id, rank)


def has_improved(account, component_id, points):
    earlier = [row for row in account.terms("periods") if row["end_date"] < account.period["end_date"]]
    previous = replace(account, period_id=max(earlier, key=lambda row: row["end_date"])["period_id"])
    now, before = average_rank(account, component_id), average_rank(previous, component_id)
    if now is None or before is None:
        raise NotEligibleError
    return now - before >= points


def bonus(account, component):
    terms = account.period_terms("rank_terms", component_id=component["component_id"])
    gates = [row for row in terms if row["min_overall_rank"]]
    if gates:
        overall = average_rank(account, *(row["ranked_component_id"] for row in gates))
        if overall is None or overall < max(number(row["min_overall_rank"]) for row in gates):
            return Fraction(0)
    earned = Fraction(0)
    for row in terms:
        points_above = max((average_rank(account, row["ranked_component_id"]) or 0) - number(row["threshold"]), 0)
        earned += points_above * number(row["payout"]) * member_months(account)  # Unstated: this PMPM is not rounded.
    return earned
