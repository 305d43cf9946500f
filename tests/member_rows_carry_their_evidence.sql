-- A row is counted or excluded. Only an event of a rate per member is in the numerator and not the denominator.
select members.*
from {{ ref('measure_members') }} as members
inner join {{ ref('stg_measures') }} as measures on members.measure_id = measures.measure_id
where members.in_denominator is null
    or members.in_numerator is null
    or (members.in_numerator and members.evidence_date is null)
    or (members.in_numerator and members.in_denominator = coalesce(measures.counts_events, false))
    or (members.in_denominator or members.in_numerator) = (members.exclusion_reason is not null)
