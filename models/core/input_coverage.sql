-- One kind of input that a period lacks, named as in `measure_needs`.
with claims as (
    select
        periods.period_key,
        bool_or(claims.claim_source = 'ffs') as has_ffs_claims,
        bool_or(case when claims.is_institutional then claims.has_principal_diagnosis end) as has_facility_diagnoses,
        bool_or(claims.has_billing_provider_type) as has_billing_provider_types
    from {{ ref('program_periods') }} as periods
    inner join {{ counted('claim_services') }} as claims
        on periods.period_key = claims.period_key
        and claims.service_date between periods.start_date and periods.end_date
    group by periods.period_key
),

known_drugs as (
    select
        ndc_code,
        drug_name
    from {{ ref('drugs') }}
    where drug_words is not null
    union
    select
        ndc_code,
        drug_name
    from {{ ref('drug_matches') }}
),

fills as (
    select
        periods.period_key,
        bool_or(coalesce(fills.days_supply, 0) > 0) as has_days_supply
    from {{ ref('program_periods') }} as periods
    inner join {{ counted('pharmacy_versions') }} as fills
        on periods.period_key = fills.period_key
        and fills.dispensing_date between periods.start_date and periods.end_date
    inner join known_drugs
        on fills.ndc_code is not distinct from known_drugs.ndc_code
        and fills.drug_name is not distinct from known_drugs.drug_name
    group by periods.period_key
),

-- Results are sought only where a measure needs them. Any other period lacks them, to no effect.
result_windows as (
    select * from {{ ref('windows') }} as windows
    where {{ needs_any('windows.window_id', ['a1c_results', 'blood_pressures']) }}
),

results as (
    select
        period_key,
        'a1c' as kind
    from {{ ref('lab_tests') }}
    where list_id = 'a1c_test' and result is not null
    union
    select
        windows.period_key,
        case when events.list_id = 'blood_pressure_result' then 'blood_pressure' else 'a1c' end as kind
    from result_windows as windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key
        and events.service_date between windows.period_start and windows.period_end
    where events.list_id in ('blood_pressure_result', 'a1c_result')
    union
    select
        windows.period_key,
        'blood_pressure' as kind
    from result_windows as windows
    inner join {{ ref('program_members') }} as in_program on windows.program_id = in_program.program_id
    inner join {{ ref('stg_blood_pressure') }} as readings
        on in_program.person_id = readings.person_id
        and readings.reading_date between windows.period_start and windows.period_end
    where coalesce(readings.systolic, readings.diastolic) is not null
),

coverage as (
    select
        periods.period_key,
        claims.period_key is not null as has_medical_claims,
        coalesce(claims.has_facility_diagnoses, true) as has_facility_diagnoses,
        fills.period_key is not null as has_drug_fills,
        coalesce(claims.has_billing_provider_types or not claims.has_ffs_claims, true) as has_billing_provider_types,
        (select count(*) from {{ ref('stg_provider') }}) > 0 as has_providers,
        coalesce(fills.has_days_supply, true) as has_days_supply,
        periods.period_key in (
            select results.period_key from results
            where results.kind = 'a1c'
        ) as has_a1c_results,
        periods.period_key in (
            select results.period_key from results
            where results.kind = 'blood_pressure'
        ) as has_blood_pressures,
        (select count(spans.aid_code) from {{ ref('stg_eligibility') }} as spans) > 0 as has_aid_codes
    from {{ ref('program_periods') }} as periods
    left join claims on periods.period_key = claims.period_key
    left join fills on periods.period_key = fills.period_key
)

{% for need_id, reason in {
    'medical_claims': 'no medical claims in the period',
    'facility_diagnoses': 'no principal diagnoses on facility claims',
    'drug_fills': 'no fills of a known drug in the period',
    'billing_provider_types': 'no billing provider types on fee-for-service claims',
    'providers': 'no provider specialties',
    'days_supply': 'no days supply on any fill in the period',
    'a1c_results': 'no A1c results in lab_result or as CPT II codes',
    'blood_pressures': 'no readings in blood_pressure or as CPT II codes',
    'aid_codes': 'no aid codes in eligibility',
}.items() %}
    select
        period_key,
        '{{ need_id }}' as need_id,
        '{{ reason }}' as reason
    from coverage
    where not has_{{ need_id }}
    {{ 'union all' if not loop.last }}
{% endfor %}
{% for need_id, (flag, reason) in {
    'baseline_claims': ('has_medical_claims', 'no medical claims in a baseline period'),
    'baseline_fills': ('has_drug_fills', 'no fills of a known drug in a baseline period'),
}.items() %}
    union all
    select
        periods.period_key,
        '{{ need_id }}' as need_id,
        '{{ reason }}' as reason
    from {{ ref('program_periods') }} as periods
    -- An unpaid period that names no baseline is its own.
    left join coverage
        on periods.program_id || '/'
        || coalesce(periods.baseline_period_id, case when not periods.is_paid then periods.period_id end)
        = coverage.period_key
    where not coalesce(coverage.{{ flag }}, false)
{% endfor %}
union all
select
    periods.period_key,
    'dm_cases' as need_id,
    'no rows in disease_management' as reason
from {{ ref('program_periods') }} as periods
where periods.program_id not in (select cases.program_id from {{ ref('stg_disease_management') }} as cases)
