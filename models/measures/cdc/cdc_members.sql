-- One member with diabetes in one of the five rates.
with denominator as (
    select * from {{ ref('cdc_denominator') }}
),

-- The A1c test and attention for nephropathy are each met by any one of these in the measurement year.
care as (
    select
        period_key,
        person_id,
        case list_id when 'a1c_test' then 'cdc_a1c_test' else 'cdc_nephropathy' end as measure_id,
        claim_id,
        test_date as care_date
    from {{ ref('lab_tests') }}
    where list_id in ('a1c_test', 'urine_protein_test')

    union all

    select
        period_key,
        person_id,
        'cdc_nephropathy' as measure_id,
        claim_id,
        service_date as care_date
    from {{ ref('events') }}
    where list_id in ('kidney_disease_care', 'nephrologist')
        and not (list_id = 'nephrologist' and setting = 'laboratory')

    union all

    select
        period_key,
        person_id,
        'cdc_nephropathy' as measure_id,
        claim_id,
        dispensing_date as care_date
    from {{ ref('medication_fills') }}
    where list_id = 'ace_inhibitor_or_arb'
),

numerators as (
    select
        members.window_id,
        members.person_id,
        care.measure_id,
        min(care.care_date) as evidence_date,
        {{ earliest('care.claim_id', 'care.care_date') }} as evidence_claim_id
    from denominator as members
    inner join care
        on members.period_key = care.period_key
        and members.person_id = care.person_id
        and care.care_date between members.period_start and members.period_end
    group by members.window_id, members.person_id, care.measure_id

    {%- for measure_id, numerator in {
        'cdc_a1c_control': ref('cdc_a1c'), 'cdc_bp_control': ref('cdc_blood_pressure'), 'cdc_eye': ref('cdc_eye'),
    }.items() %}

        union all

        select
            window_id,
            person_id,
            '{{ measure_id }}' as measure_id,
            evidence_date,
            evidence_claim_id
        from {{ numerator }}
        where is_met
    {%- endfor %}
),

rates as (
    select
        *,
        {{ each_word("'cdc_a1c_test cdc_a1c_control cdc_bp_control cdc_eye cdc_nephropathy'") }} as measure_id
    from denominator
)

select
    rates.window_id,
    rates.measure_id,
    rates.person_id,
    rates.index_date,
    rates.index_claim_id,
    rates.exclusion_reason,
    numerators.person_id is not null as is_met,
    numerators.evidence_claim_id,
    numerators.evidence_date,
    rates.period_end as due_date
from rates
left join numerators
    on rates.window_id = numerators.window_id
    and rates.person_id = numerators.person_id
    and rates.measure_id = numerators.measure_id
