-- One member with diabetes in one of the five rates.
with a1c_tests as (
    select
        window_id,
        person_id,
        true as is_met,
        test_date as evidence_date,
        claim_id as evidence_claim_id
    from {{ ref('first_tests') }}
    where list_id = 'a1c_test'
)

{% for measure_id, numerator in {
    'cdc_a1c_test': 'a1c_tests',
    'cdc_a1c_control': ref('cdc_a1c'),
    'cdc_bp_control': ref('cdc_blood_pressure'),
    'cdc_eye': ref('cdc_eye'),
    'cdc_nephropathy': ref('cdc_nephropathy'),
}.items() %}
    select
        members.window_id,
        '{{ measure_id }}' as measure_id,
        members.person_id,
        members.index_date,
        members.index_claim_id,
        cast(null as string) as stratum,
        members.exclusion_reason,
        coalesce(care.is_met, false) as is_met,
        case when care.is_met then care.evidence_claim_id end as evidence_claim_id,
        case when care.is_met then care.evidence_date end as evidence_date,
        members.period_end as due_date
    from {{ ref('cdc_denominator') }} as members
    left join {{ numerator }} as care on members.window_id = care.window_id and members.person_id = care.person_id
    {{ 'union all' if not loop.last }}
{% endfor %}
