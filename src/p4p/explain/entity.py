"""One entity: from each payment, through gates, targets and arithmetic, to rates and members."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from p4p.console.words import dollars, step_text
from p4p.errors import MOST_PROBLEMS_SHOWN, UserError
from p4p.explain.marts import Marts, Row
from p4p.explain.words import indented, joined, member_change, number, outcome, percent, standing, title

ENTITIES = """
    select entity_id from marts.payments where program_id = $1 and period_id = $2
    union select entity_id from marts.measure_rates where program_id = $1 and period_id = $2 order by all
"""
# What an entity is likeliest to dispute comes first.
MEMBER_ORDER = "exclusion_reason nulls first, in_numerator {}, person_id, index_date, stratum, index_claim_id"


def explain_entity(marts: Marts, entity_id: str, most_members: int) -> Iterator[str]:
    known = [row.entity_id for row in marts.query(ENTITIES, marts.program_id, marts.period_id)]
    if entity_id not in known:
        listed = ", ".join(known[:MOST_PROBLEMS_SHOWN]) + (" and more" if len(known) > MOST_PROBLEMS_SHOWN else "")
        raise UserError(f"{marts.program_id} {marts.period_id} has no entity {entity_id!r}. It has {listed or 'none'}.")
    return Walk(marts, entity_id, most_members).lines()


class Walk:
    def __init__(self, marts: Marts, entity_id: str, most_members: int) -> None:
        self.marts = marts
        self.entity_id = entity_id
        self.most_members = most_members
        self.shown: set[str] = set()

    def rows(self, mart: str, **equal: str) -> list[Row]:
        return self.marts.rows(mart, "all", None, entity_id=self.entity_id, **equal)

    def lines(self) -> Iterator[str]:
        yield f"Entity {self.entity_id} in {self.marts.program_id} {self.marts.period_id}"
        yield from standing(self.marts)
        payments = self.rows("payments")
        yield from _section("Payments", [_amounts(row) for row in payments] or ["This period pays nothing."])
        yield from _section("Gates and qualifiers", list(self.qualifiers()))
        for payment in payments:
            yield from _section(f"{_amounts(payment)} - {payment.component_name}", list(self.payment(payment)))
        paid = {row.component_id for row in payments}
        requirements = [_requirement(row) for row in self.rows("requirement_outcomes") if row.checklist_id not in paid]
        yield from _section("Other requirements", requirements)
        others = sorted({row.measure_id for row in self.rows("measure_rates")} - self.shown)
        lines = [line for measure_id in others for line in self.measure(measure_id)]
        yield from _section("Measures that no payment of this period rests on", lines)

    def qualifiers(self) -> Iterator[str]:
        for row in self.rows("qualifier_outcomes"):
            if row.share is None:
                verdict = "unknown"
            elif row.weight is None:
                verdict = "gate passed" if row.share else "gate failed"
            else:
                verdict = f"earns {percent(row.share)} of its {percent(row.weight)} of each payment"
            yield f"{row.qualifier_id}: {verdict}" + (f" ({row.reason})" if row.reason else "")
        for row in self.rows("submission_outcomes"):
            yield f"submission {row.submission_id}: {row.outcome}"

    def payment(self, payment: Row) -> Iterator[str]:
        component_id = payment.component_id
        if payment.reason:
            yield f"Why {payment.status}: {payment.reason}"
        if payment.arithmetic:
            yield f"Arithmetic: {payment.arithmetic}"
        yield from self.steps(component_id)
        for row in self.rows("payment_adjustments", component_id=component_id):
            yield (
                f"Appeal filed {row.filed_date}{', late' if row.is_late else ''} (ledger entry {row.entry_number}): "
                f"adjusted by {dollars(row.adjustment_amount)} to {dollars(row.adjusted_amount)}: {row.reason}"
            )
        for row in self.rows("settlement_variance", component_id=component_id):
            now = f"{dollars(row.current_amount)} ({row.current_outcome})" if row.current_outcome else "no payment"
            yield f"Since the close: this build would give {now}. The closed amount stands."
        yield from (self.level(row) for row in self.rows("level_outcomes", component_id=component_id))
        yield from (_requirement(row) for row in self.rows("requirement_outcomes", checklist_id=component_id))
        for row in self.rows("scores", component_id=component_id):
            if row.measure_id not in self.marts.measures and row.points_possible is not None:
                yield f"{row.measure_id}: {self.score(row)}"
        for row in self.rows("payment_results", component_id=component_id):
            if row.result_period_id == self.marts.period_id and row.measure_id in self.marts.measures:
                yield from self.measure(row.measure_id)
            else:
                counts = _counts(row.numerator, row.denominator, row.source)
                yield f"{row.measure_id} in {row.result_period_id}: {counts}"

    def steps(self, component_id: str) -> Iterator[str]:
        rows = self.marts.rows("payment_steps", "step_number", entity_id=self.entity_id, component_id=component_id)
        if rows:
            yield "Steps:"
        for measure_id, steps in groupby(rows, lambda row: row.measure_id):
            texts = [step_text(row.step_name, row.value, row.unit, self.is_share(measure_id)) for row in steps]
            yield from indented([f"{measure_id} - {'; '.join(texts)}"] if measure_id else texts)

    def level(self, row: Row) -> str:
        asks = joined(
            row.basis.replace("_", " ") + ("" if row.threshold is None else f" {number(row.threshold)}"),
            row.measure_id and f"{row.measure_id} in {row.result_period_id}",
            row.target is not None and f"target {self.value(row.measure_id, row.target)}",
            row.is_placeholder and "a placeholder",
        )
        verdict = {True: "met", False: "not met", None: "unknown"}[row.is_met]
        paid = ", the level paid" if row.is_highest_reached else ""
        return f"Level {row.tier}, {dollars(row.level_amount)} ({asks}): {verdict}{paid}"

    def measure(self, measure_id: str) -> Iterator[str]:
        measure = self.marts.measures[measure_id]
        if measure_id in self.shown:
            yield f"{measure_id}: see above"
            return
        self.shown.add(measure_id)
        yield title(measure)
        yield from indented(self.score(row) for row in self.rows("scores", measure_id=measure_id))
        yield from indented(self.rates(measure))
        order = MEMBER_ORDER.format("desc" if measure.lower_is_better else "asc")
        key = {"entity_id": self.entity_id, "measure_id": measure_id}
        rows = self.marts.rows("measure_members", order, self.most_members, **key)
        noun = "" if measure.is_about_members else "physician or site "
        yield from (f"    {noun}{row.person_id}: {outcome(row, measure)}" for row in rows)
        yield from _rest(rows, "measure_members")
        for row in self.rows("settlement_variance", measure_id=measure_id, level="rate"):
            yield f"  Since the close: {_counts(row.current_numerator, row.current_denominator, row.current_outcome)}"
        rows = self.marts.rows("settlement_variance", "all", self.most_members, level="member", **key)
        yield from (f"    since the close, {row.person_id}, {member_change(row)}" for row in rows)
        yield from _rest(rows, "settlement_variance")

    def score(self, row: Row) -> str:
        values = {"scored at": row.scored_value, "baseline": row.baseline, "target": row.target, "goal": row.goal}
        points = "unknown" if row.points is None else number(row.points)
        measure = self.marts.measures.get(row.measure_id)
        needs = f" (it needs a known result with a denominator of {measure.min_denominator} or more)" if measure else ""
        return "Score: " + joined(
            {True: "met", False: "not met", None: None}[row.is_met] if row.qualifies else f"does not qualify{needs}",
            *(f"{name} {self.value(row.measure_id, value)}" for name, value in values.items() if value is not None),
            row.percentile is not None and f"percentile {number(row.percentile)}",
            row.points_possible is not None and f"{points} of {number(row.points_possible)} points",
        )

    def rates(self, measure: Row) -> Iterator[str]:
        rows = self.rows("measure_rates", measure_id=measure.measure_id)
        for row in rows:
            counts = f"{row.numerator:,} / {row.denominator:,}"
            if row.rate is not None:
                counts += (
                    f" = {number(row.rate)} events per member" if measure.counts_events else f" = {percent(row.rate)}"
                )
            yield f"Rate, {row.source}: " + joined(
                counts,
                row.excluded and f"{row.excluded:,} excluded",
                row.missing_input and f"incomplete for missing input: {row.missing_input}",
                len(rows) > 1 and row.source == "computed" and "replaced in scoring by the reported one",
            )
        if not rows:
            yield "No result."

    def value(self, measure_id: str | None, value: Decimal) -> str:
        return percent(value) if self.is_share(measure_id) else number(value)

    def is_share(self, measure_id: str | None) -> bool:
        """A share reads as a percentage. Events per member, and the members that a level counts, do not."""
        measure = self.marts.measures.get(measure_id)
        return bool(measure and not measure.counts_events and not measure.is_scored_as_count)


def _section(heading: str, lines: list[str]) -> list[str]:
    return ["", heading, *indented(lines)] if lines else []


def _amounts(row: Row) -> str:
    return f"{row.component_id}: {dollars(row.earned_amount)} of {dollars(row.potential_amount)}, {row.status}"


def _counts(numerator: int | None, denominator: int | None, source: str | None) -> str:
    return "no result" if numerator is None else f"{numerator:,} / {denominator:,}, {source}"


def _requirement(row: Row) -> str:
    facts = joined(
        row.outcome.replace("_", " "),
        row.met_date and f"attested for {row.met_date}",
        row.due_date and f"due {row.due_date}",
        row.quantity is not None and f"quantity {row.quantity}",
    )
    return f"{row.requirement_name} ({row.checklist_id}): {facts}"


def _rest(rows: list[Row], mart: str) -> Iterator[str]:
    if rows and (hidden := rows[0].row_count - len(rows)):
        yield f"    ... and {hidden:,} more: raise --members, or query marts.{mart}"
