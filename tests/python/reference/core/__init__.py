"""The claims core, one member at a time.

Input is `tables`: {input table: [row]}, a row being a dict with `date` objects for dates and text for codes. A column
that is absent or None is empty.

    people = read_people(tables)                # {person_id: Person}
    for window in windows("fuh"):               # Window: ids, start, end, event_start, event_end, option(name)
        for member in members(people, window):  # those ever attributed in its program, with the claims that count
            ...

    member    person_id, birth_date, gender, age(day), enrolled(first, last, gap=0), entity_on(day),
              event_entity(day, first, last), last_entity(first, last), claims, lines, stays, ed_visits, fills,
              rows(table), dates(list_id, first, last), billed_days(list_id)
    claim     claim_id, start, end, lines, status, source, diagnoses, has(*lists), principal(*lists)
    line      claim, day, rendering, biller, has(*lists), by(*taxonomy_lists), rendered_by(*taxonomy_lists)
    stay      admitted, discharged, is_acute, level, status, claims, has(*lists), principal(*lists)
    ed_visit  day, last, claims, has(*lists), principal(*lists)
    fill      day, days_supply, has_unknown_supply, name, has(*lists)

`line.has` reads the line's own codes and its claim's header (diagnoses, procedures, bill type, billing provider type).
`contract.rows(name)` is a table of `seeds/`, `codes.matches(list_id, system, code)` tests one code, and a measure
gives a `Result` for each member or event in its denominator.
"""
