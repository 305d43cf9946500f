-- One member whose kidneys had attention in the measurement year, and the first evidence of it.
with evidence as (
    select
        window_id,
        person_id,
        claim_id,
        test_date as evidence_date
    from {{ ref('first_tests') }}
    where list_id = 'urine_protein_test'

    union all

    select
        members.window_id,
        members.person_id,
        events.claim_id,
        events.service_date as evidence_date
    from {{ ref('cdc_denominator') }} as members
    inner join {{ ref('events') }} as events
        on members.period_key = events.period_key
        and members.person_id = events.person_id
        and events.service_date between members.period_start and members.period_end
    where events.list_id = 'kidney_disease_care' or (events.list_id = 'nephrologist' and events.setting <> 'laboratory')

    union all

    select
        members.window_id,
        members.person_id,
        fills.claim_id,
        fills.dispensing_date as evidence_date
    from {{ ref('cdc_denominator') }} as members
    inner join {{ ref('medication_fills') }} as fills
        on members.period_key = fills.period_key
        and members.person_id = fills.person_id
        and fills.dispensing_date between members.period_start and members.period_end
    where fills.list_id = 'ace_inhibitor_or_arb'
)

select
    window_id,
    person_id,
    true as is_met,
    min(evidence_date) as evidence_date,
    {{ earliest('claim_id', 'evidence_date') }} as evidence_claim_id
from evidence
group by window_id, person_id
