-- One member on one class of persistent medication, with the first exclusion that applies and the test that completed
-- their monitoring.
with windows as (
    select
        *,
        -- A quarter is too short for the days needed, so they count over the months that end with the period.
        {{ add_months('period_end + 1', '-treatment_months') }} as treatment_start
    from {{ ref('windows') }}
    where family_id = 'mpm'
),

treated as (
    select
        windows.window_id,
        fills.person_id,
        fills.list_id as drug_class,
        min(fills.dispensing_date) as index_date,
        {{ earliest('fills.claim_id', 'fills.dispensing_date') }} as index_claim_id,
        bool_or(fills.days_supply is null) as lacks_days_supply,
        -- Supplies add up, even where they overlap, less what falls outside those months.
        sum({{ days_between(
            'greatest(fills.dispensing_date, windows.treatment_start)',
            'least(fills.dispensing_date + coalesce(fills.days_supply, 0), windows.period_end + 1)'
        ) }}) as treatment_days
    from windows
    inner join {{ ref('medication_fills') }} as fills
        on windows.period_key = fills.period_key
        and windows.period_end >= fills.dispensing_date
        and windows.treatment_start < fills.dispensing_date + coalesce(fills.days_supply, 1)
    where fills.list_id in ('ace_inhibitor_or_arb', 'diuretic')
        or (fills.list_id = 'digoxin' and windows.includes_digoxin)
    group by windows.window_id, fills.person_id, fills.list_id
),

denominator as (
    select
        treated.*,
        windows.period_key,
        windows.period_start,
        windows.period_end,
        case
            when members.age < windows.min_age then 'age'
            when members.is_in_hospice then 'hospice'
            when not members.is_enrolled then 'enrollment_gap'
            when treated.treatment_days < windows.min_treatment_days and treated.lacks_days_supply then 'no_days_supply'
            when treated.treatment_days < windows.min_treatment_days then 'too_few_treatment_days'
            when windows.excludes_inpatients and exists (
                    select 1 from {{ ref('stays') }} as stays
                    where stays.period_key = windows.period_key
                        and stays.person_id = treated.person_id
                        and stays.admit_date <= windows.period_end
                        and stays.discharge_date >= windows.period_start
                ) then 'inpatient_stay'
        end as exclusion_reason
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    inner join treated on windows.window_id = treated.window_id and members.person_id = treated.person_id
),

first_tests as (
    select
        members.window_id,
        members.person_id,
        members.drug_class,
        min(tests.test_date) as test_date,
        {{ earliest('tests.claim_id', 'tests.test_date') }} as claim_id
    from denominator as members
    inner join {{ ref('lab_tests') }} as tests
        on members.period_key = tests.period_key
        and members.person_id = tests.person_id
        and tests.test_date between members.period_start and members.period_end
    where tests.list_id in ('potassium_test', 'creatinine_test')
        or (tests.list_id = 'digoxin_test' and members.drug_class = 'digoxin')
    group by members.window_id, members.person_id, members.drug_class, tests.list_id
),

-- Potassium and creatinine, and for digoxin its level too.
numerator as (
    select
        window_id,
        person_id,
        drug_class,
        max(test_date) as test_date,
        {{ latest('claim_id', 'test_date') }} as claim_id
    from first_tests
    group by window_id, person_id, drug_class
    having count(*) = case drug_class when 'digoxin' then 3 else 2 end
)

select
    members.window_id,
    'mpm' as measure_id,
    members.person_id,
    members.index_date,
    members.index_claim_id,
    members.drug_class as stratum,
    members.treatment_days,
    members.exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.test_date as evidence_date,
    members.period_end as due_date
from denominator as members
left join numerator
    on members.window_id = numerator.window_id
    and members.person_id = numerator.person_id
    and members.drug_class = numerator.drug_class
