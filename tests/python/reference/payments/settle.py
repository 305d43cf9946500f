"""One component's payment: its potential, the program's gates, then its mechanism."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from .bands import band_pmpm
from .book import MissingInputError, NotEligibleError
from .checklists import checklist
from .exact import cents, number
from .funding import funds
from .levels import level_amount
from .panels import is_large_enough, paid_by_month
from .points import released
from .qualifiers import passes_trend, qualified_share
from .ranks import bonus, has_improved, tier_pmpm
from .targets import all_targets, per_measure

SHARES = {"all_targets": all_targets, "per_measure": per_measure, "checklist": checklist, "points": released}
PMPMS = {"rank_tiers": tier_pmpm, "network_bands": band_pmpm}


class Payment(NamedTuple):
    status: str
    earned: Fraction | None
    potential: Fraction | None  # Of a funded component only: no manual defines it for the others.


def lowest_pmpm(account, component_id):
    pmpms = [row["step_result"] for row in account.terms("scales", scale_id=component_id)]
    for measure_id in account.measures(component_id):
        pmpms += [row["pmpm"] for row in account.terms("bands", measure_id=measure_id)]
    return min(pmpm for pmpm in map(number, pmpms) if pmpm > 0)


def improvement_pmpm(account, component):
    """For a practice that earns nothing in a component, yet climbed its ranking."""
    (terms,) = account.period_terms("rank_terms", component_id=component["component_id"])
    ranked_id = terms["ranked_component_id"]
    mechanism = account.terms("components", component_id=ranked_id)[0]["mechanism"]
    if PMPMS[mechanism](account, ranked_id) > 0:
        raise NotEligibleError
    if has_improved(account, ranked_id, number(terms["threshold"])):
        return number(terms["payout"]) * lowest_pmpm(account, ranked_id)
    return Fraction(0)


def earned(account, component):
    mechanism = component["mechanism"]
    if mechanism in SHARES:
        return funds(account, component) * SHARES[mechanism](account, component)
    if mechanism in (*PMPMS, "rank_improvement"):
        paid_by_month(account, 0)  # Unstated: a month with no panel status is missing input, whatever the rank.
    if mechanism in PMPMS:
        return paid_by_month(account, PMPMS[mechanism](account, component["component_id"]))
    if mechanism == "rank_improvement":
        return paid_by_month(account, improvement_pmpm(account, component))
    if mechanism == "rank_bonus":
        return bonus(account, component)
    return level_amount(account, component, funds(account, component))


def is_due(account, component):
    if component["mechanism"] in ("rank_bonus", "rank_improvement"):
        return bool(account.period_terms("rank_terms", component_id=component["component_id"]))
    return True


def settle(account, component):
    account, potential = replace(account, doubts=set()), None
    try:
        if component["funding"]:  # Unstated: missing funds are reported before a failed gate.
            potential = funds(account, component)
        if not (is_large_enough(account) and passes_trend(account)):
            raise NotEligibleError
        qualified, amount = qualified_share(account), earned(account, component)
        amount = funds(account, component, qualified) if amount == potential else cents(qualified * amount)
        return Payment("provisional" if account.doubts else "final", amount, potential)
    except NotEligibleError:
        return Payment("not_eligible", Fraction(0), potential)
    except MissingInputError:
        return Payment("missing_input", None, potential)
