-- One run of days in which a member is enrolled and has an entity of a program, whichever one.
{{ merged_spans(ref('covered_spans'), 'program_id, person_id') }}
