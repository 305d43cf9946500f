-- One member with schizophrenia or bipolar disorder, and their first glucose or A1c test.
with screened as (
    select
        window_id,
        person_id,
        min(test_date) as test_date,
        {{ earliest('claim_id', 'test_date') }} as claim_id
    from {{ ref('first_tests') }}
    where list_id in ('glucose_test', 'a1c_test')
    group by window_id, person_id
)

select
    members.window_id,
    'ssd' as measure_id,
    members.person_id,
    members.index_date,
    members.index_claim_id,
    cast(null as string) as stratum,
    members.exclusion_reason,
    screened.person_id is not null as is_met,
    screened.claim_id as evidence_claim_id,
    screened.test_date as evidence_date,
    members.period_end as due_date
from {{ ref('ssd_denominator') }} as members
left join screened on members.window_id = screened.window_id and members.person_id = screened.person_id
