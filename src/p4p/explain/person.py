"""One person, measure by measure."""

from collections.abc import Iterator

from p4p.errors import UserError
from p4p.explain.marts import Marts, Row
from p4p.explain.words import indented, member_change, outcome, standing, title

TIMELINE = """
    from marts.member_timeline where person_id = ? and (program_id is null or program_id = ?)
    order by program_id nulls first, start_date nulls first
"""
LACKING = """
    select distinct measure_id, missing_input from marts.measure_rates
    where program_id = ? and period_id = ? and missing_input is not null
"""


def explain_person(marts: Marts, person_id: str) -> Iterator[str]:
    spans = marts.query(TIMELINE, person_id, marts.program_id)
    # A physician or a site may have the same id as a member, and is no part of that member's story.
    rows = [
        row
        for row in marts.rows("measure_members", person_id=person_id)
        if marts.measures[row.measure_id].is_about_members or not spans
    ]
    if not spans and not rows:
        raise UserError(f"{person_id!r} is in neither the eligibility table nor a measure of this period.")
    absences = {row.measure_id: row for row in marts.rows("measure_non_members", person_id=person_id)}
    changes = marts.rows("settlement_variance", person_id=person_id)
    lacking = {row.measure_id: row.missing_input for row in marts.query(LACKING, marts.program_id, marts.period_id)}
    reported = {(row.measure_id, row.entity_id) for row in marts.rows("measure_rates", source="reported")}

    is_member = spans or any(marts.measures[row.measure_id].is_about_members for row in rows)
    yield f"{'Person' if is_member else 'Physician or site'} {person_id} in {marts.program_id} {marts.period_id}"
    yield from standing(marts)
    yield from _timeline(spans)
    for measure_id, measure in marts.measures.items():
        own = [row for row in rows if row.measure_id == measure_id]
        lines = [outcome(row, measure) + (f"; entity {row.entity_id}" if row.entity_id else "") for row in own]
        if absence := absences.get(measure_id):
            lines.append(f"never in the denominator: {absence.reason} ({absence.detail})")
        if not lines:
            continue
        if measure_id in lacking:
            lines.append(f"This may be wrong, and is not scored, for missing input: {lacking[measure_id]}.")
        if any((measure_id, row.entity_id) in reported for row in own):
            lines.append("The entity is scored on a reported result, not on these rows.")
        lines += [f"since the close, {member_change(row)}" for row in changes if row.measure_id == measure_id]
        yield ""
        yield title(measure)
        yield from indented(lines)


def _timeline(spans: list[Row]) -> Iterator[str]:
    if spans:
        yield f"Born {spans[0].birth_date}, {spans[0].gender}."
    for span in spans:
        days = f"from {span.start_date or 'the start'} " + (f"to {span.end_date}" if span.end_date else "on")
        if span.entity_id is not None:
            yield f"Attributed to {span.entity_id} {days}."
        elif span.start_date:
            gap = span.gap_days_before
            yield f"Enrolled {days}" + (f", after a gap of {gap:,} day{'s' * (gap > 1)}." if gap else ".")
