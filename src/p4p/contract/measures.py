"""Each measure with the keys that hold for it, and its rows."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from p4p.contract import values
from p4p.contract.document import Place
from p4p.contract.fields import OTHERWISE, in_period
from p4p.contract.model import Component, Contract, Measure, Stated
from p4p.contract.sheet import Sheet
from p4p.contract.terms import ByPeriod, add_declared_terms, add_scale, period_rows, read_steps
from p4p.contract.vocabulary import CITING_KEYS, COMMON_KEYS, FAMILY_KEYS, METHOD_KEYS, Rule, Vocabulary
from p4p.contract.windows import Family

Keys = dict[str, tuple[Any, Place]]  # Each value, and where it is stated.
NO_RULE = Rule(None)


@dataclass(frozen=True)
class Listed:
    """A measure of the contract. `terms` has its own keys, those of `each_measure` and those of its family."""

    measure_id: str
    family_id: str
    component_id: str | None
    scoring_method: str | None
    terms: Measure


def add_measures(sheet: Sheet, contract: Contract, names: Vocabulary) -> dict[str, Listed]:
    shared = _keys(contract.each_measure, ("each_measure",), CITING_KEYS)
    if contract.edition:
        if "edition" in shared:
            sheet.fault(("edition",), "edition is also in each_measure; keep one")
        shared["edition"] = (contract.edition, ("edition",))
    for_families = {key: shared.pop(key) for key in FAMILY_KEYS if key in shared}
    families: dict[str, Keys] = defaultdict(dict)
    found, first_places = [], dict[str, Place]()
    for place, measure, component_id, component in _listed(contract):
        measure_id, each = str(place[-1]), component.each_measure if component else None
        keys = _keys(each, (*place[:-2], "each_measure"), CITING_KEYS) | _keys(measure, place)
        method = _scoring_method(sheet, place, (shared if component else {}) | keys, component, names)
        keys = shared | keys if method else keys
        family_id = _family(sheet, place, keys, names)
        first_places.setdefault(family_id, place)
        for key in keys.keys() & set(FAMILY_KEYS):
            value, at = keys[key]
            other, other_at = families[family_id].setdefault(key, keys[key])
            if value != other:
                line = sheet.document.line(other_at)
                sheet.fault(at, f"the measures of {family_id} are computed together, and line {line} has another {key}")
        _add_payment_terms(sheet, contract, place, keys, method, component_id)
        rule_id = component.rule if component else "none"
        terms = {key.removeprefix("terms."): value for key, value in keys.items() if key.startswith("terms.")}
        add_declared_terms(sheet, rule_id, names.rules.get(rule_id, NO_RULE), terms, component_id or "", measure_id)
        found.append((measure_id, family_id, component_id, method, keys))
    if shared and not any(method for *_, method, _ in found):
        sheet.fault(("each_measure",), f"no measure is scored, so nothing would read {', '.join(shared)}")
    for family_id, place in first_places.items():
        if family_id in names.families:
            keys = families[family_id] = for_families | families[family_id]
            places = {key: at for key, (_, at) in keys.items()}
            family = Family(sheet, family_id, names.families[family_id], _measure(keys), places, place)
            family.add_windows(contract.periods)
        elif idle := families[family_id].keys() & {"options", "own_edition", "window"}:
            sheet.fault(place, f"no model computes {place[-1]}, so nothing would read its {min(idle)}")
    return {each[0]: Listed(*each[:4], _measure(each[4] | families[each[1]])) for each in found}


def _listed(contract: Contract) -> Iterator[tuple[Place, Measure, str | None, Component | None]]:
    for component_id, component in contract.components.items():
        for measure_id, measure in component.measures.items():
            yield ("components", component_id, "measures", measure_id), measure, component_id, component
    for measure_id, measure in contract.measures.items():
        yield ("measures", measure_id), measure, None, None


def _keys(measure: Measure | None, place: Place, less: tuple[str, ...] = ()) -> Keys:
    """A declared rule's terms are inherited one by one, so each is a key of its own."""
    if measure is None:
        return {}
    stated = [key for key in Measure.model_fields if key in measure.model_fields_set and key not in (*less, "terms")]
    terms = {f"terms.{term_id}": (text, (*place, "terms", term_id)) for term_id, text in measure.terms.items()}
    return {key: (getattr(measure, key), (*place, key)) for key in stated} | terms


def _measure(keys: Keys) -> Measure:
    terms = {key.removeprefix("terms."): value for key, (value, _) in keys.items() if key.startswith("terms.")}
    stated = {key: value for key, (value, _) in keys.items() if not key.startswith("terms.")}
    return Measure.model_construct(**stated, terms=terms)


def _scoring_method(
    sheet: Sheet, place: Place, keys: Keys, component: Component | None, names: Vocabulary
) -> str | None:
    rule = names.rules[component.rule] if component else NO_RULE
    if component and not rule.scoring_method:
        sheet.fault(place, f"the rule {component.rule} has no measures of its own")
    if "scored_by" in keys:
        method, at = keys["scored_by"]
        methods = dict.fromkeys(["none", *filter(None, (each.scoring_method for each in names.rules.values()))])
        return method if sheet.knows(at, method, methods, "there is no scoring method") and method != "none" else None
    levels = component.levels if component else None
    if levels and all(level.deliverable or level.reporting is not None for level in levels):
        return None  # They ask only that it be reported.
    return rule.scoring_method


def _family(sheet: Sheet, place: Place, keys: Keys, names: Vocabulary) -> str:
    """The measure's family, having added its row of `measures` if the contract defines it."""
    measure_id = str(place[-1])
    if "define" not in keys:
        return names.family_of.get(measure_id, measure_id)
    defined, at = keys["define"]
    if measure_id in names.family_of:
        sheet.fault(at, f"{measure_id} is declared already, for every program; give your measure another id")
    family_id: str = defined.family or measure_id
    flags = ("attributed_on", "lower_is_better", "counts_events", "reveals_substance_use")
    cells = {name: getattr(defined, name) for name in flags}
    sheet.add("measures", at, measure_id=measure_id, family_id=family_id, measure_name=defined.name, **cells)
    return family_id


def _add_payment_terms(
    sheet: Sheet, contract: Contract, place: Place, keys: Keys, method: str | None, component_id: str | None
) -> None:
    measure_id, terms = str(place[-1]), _measure(keys)
    # With `scored_by: none` a measure is switched off in so many words, and its terms rest.
    for key in keys.keys() - {*COMMON_KEYS, *METHOD_KEYS.get(method or "", ())} if terms.scored_by != "none" else []:
        if not key.startswith("terms."):
            how = f"is scored by {method}" if method else "is not scored"
            sheet.fault(keys[key][1], f"{measure_id} {how}, so nothing would read its {key}")
    sheet.add(
        "program_measures",
        place,
        measure_id=measure_id,
        component_id=component_id,
        scoring_method=method,
        min_denominator=terms.min_denominator,
        rate_decimals=terms.rate_decimals,
    )

    def at(*names: str) -> Place:
        return next((keys[name][1] for name in names if name in keys), place)

    _add_targets(sheet, contract, at("target", "baseline"), measure_id, None, terms)
    for entity_id, stated in (terms.entities or {}).items():
        _add_targets(sheet, contract, (*at("entities"), entity_id), measure_id, entity_id, stated)
    if terms.bands:
        for step_at, edge, pmpm in read_steps(sheet, at("bands"), terms.bands, values.share, values.dollars):
            sheet.add("bands", step_at, measure_id=measure_id, network_share=edge, pmpm=pmpm)
    if terms.points or method == "points":
        _add_point_rules(sheet, at("goal", "points"), measure_id, terms, at("scale"))
    elif idle := keys.keys() & {"goal_kind", "annual_goal", "roll_over", "scale"} if not method else None:
        sheet.fault(at(*idle), f"{min(idle)} needs points")
    if terms.gap_share or terms.top_performer_uplift or (terms.goal and not terms.points and method != "points"):
        goal = {"goal": terms.goal, "top_performer_uplift": terms.top_performer_uplift, "gap_share": terms.gap_share}
        for cells in _paid_rows(contract, **goal):
            sheet.add("goals", at(*goal), measure_id=measure_id, **cells)


def _paid_rows(contract: Contract, **columns: ByPeriod) -> Iterator[dict[str, Any]]:
    """For a table whose rows each need a period: those that are named, and with one value for all, the paid ones."""
    named = {key for column in columns.values() for key in column or {}}
    paid = {period_id for period_id, period in contract.periods.items() if period.paid} or set(contract.periods)
    for period_id in contract.periods:
        if period_id in named or (OTHERWISE in named and period_id in paid):
            yield {"period_id": period_id} | {name: in_period(column, period_id) for name, column in columns.items()}


def _add_targets(
    sheet: Sheet, contract: Contract, place: Place, measure_id: str, entity_id: str | None, stated: Stated
) -> None:
    for cells in _paid_rows(contract, baseline=stated.baseline, target=stated.target):
        sheet.add("targets", (*place, cells["period_id"]), entity_id=entity_id, measure_id=measure_id, **cells)


def _add_point_rules(sheet: Sheet, place: Place, measure_id: str, terms: Measure, scale_place: Place) -> None:
    if not terms.points:
        if terms.goal or terms.goal_kind or terms.annual_goal or terms.roll_over or terms.scale:
            sheet.fault(place, f"{measure_id} needs points")
        return
    scale_id = add_scale(sheet, scale_place, terms.scale, measure_id, values.share, values.share)
    rule = {"item_id": measure_id, "scale_id": scale_id, "goal_kind": terms.goal_kind or "level"}
    columns = {"points": terms.points, "goal": terms.goal, "annual_goal": terms.annual_goal}
    for cells in period_rows(sheet, place, None, terms.points, **columns):
        # Where the goal is stated by period, a period that has none has nothing to climb or to roll over.
        if terms.goal and cells["goal"] is None:
            cells["annual_goal"] = None
        else:
            cells["roll_over"] = terms.roll_over
        sheet.add("point_rules", place, **rule, **cells)
