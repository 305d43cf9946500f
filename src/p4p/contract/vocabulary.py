"""The names that a contract can use: measures and rules from their folders, and the keys that each rule takes."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from p4p.declarations import declared_families, declared_rates
from p4p.declarations.rules import declared_rules


@dataclass(frozen=True)
class Rule:
    scoring_method: str | None  # None: it has no measures of its own.
    keys: tuple[str, ...] = ()  # Those of a component that fill a table of the rule's own.
    terms: dict[str, dict[str, Any]] = field(default_factory=dict)  # Those that go to `component_terms`.

    @property
    def measure_terms(self) -> dict[str, dict[str, Any]]:
        return {term_id: term for term_id, term in self.terms.items() if term.get("per") == "measure"}


# These rules keep their terms in tables of their own. Any other rule is known from its declaration alone.
TABLED_RULES = {
    "all_targets": Rule("target"),
    "per_measure": Rule("target"),
    "points": Rule("points", ("scale", "checklists")),
    "levels": Rule("level", ("levels", "checklist")),
    "checklist": Rule(None, ("checklist",)),
    "rank_tiers": Rule("rank", ("scale",)),
    "network_bands": Rule("band"),
    "rank_improvement": Rule(None, ("ranks",)),
    "rank_bonus": Rule(None, ("ranks",)),
}
STATED = ("target", "baseline", "entities")
# The keys that a measure takes under each scoring method.
METHOD_KEYS = {
    "target": (*STATED, "goal", "gap_share", "top_performer_uplift"),
    "points": (*STATED, "points", "goal_kind", "goal", "annual_goal", "roll_over", "scale"),
    "band": (*STATED, "bands"),
    "level": ("baseline", "entities"),
    "rank": (),
    "rule": STATED,  # Refused later, unless the rule says that it reads targets.
}
# The keys of a measure that hold for its whole family, and those that any measure takes.
FAMILY_KEYS = ("edition", "options", "own_edition", "periods", "window")
CITING_KEYS = ("source", "ruling", "rulings")
COMMON_KEYS = (*FAMILY_KEYS, *CITING_KEYS, "define", "scored_by", "min_denominator", "rate_decimals", "terms")


@dataclass(frozen=True)
class Vocabulary:
    families: dict[str, dict[str, Any]]
    family_of: dict[str, str]
    rules: dict[str, Rule]


@cache
def vocabulary(project: Path | None = None) -> Vocabulary:
    declared = {
        rule_id: Rule(rule.scoring_method, terms=rule.terms) for rule_id, rule in declared_rules(project).items()
    }
    return Vocabulary(
        {family_id: family.terms for family_id, family in declared_families(project).items()},
        {measure_id: rate["family_id"] for measure_id, rate in declared_rates(project).items()},
        declared | TABLED_RULES,
    )
