-- One member on one class of persistent medication. The evidence is the test that completed the monitoring.
with monitored as (
    select
        treated.window_id,
        treated.person_id,
        treated.drug_class,
        max(tests.test_date) as test_date,
        {{ latest('tests.claim_id', 'tests.test_date') }} as claim_id
    from {{ ref('mpm_denominator') }} as treated
    inner join {{ ref('first_tests') }} as tests
        on treated.window_id = tests.window_id and treated.person_id = tests.person_id
    where tests.list_id <> 'digoxin_test' or treated.drug_class = 'digoxin'
    group by treated.window_id, treated.person_id, treated.drug_class
    having bool_or(tests.list_id = 'potassium_test')
        and bool_or(tests.list_id = 'creatinine_test')
        and (bool_or(tests.list_id = 'digoxin_test') or treated.drug_class <> 'digoxin')
)

select
    treated.window_id,
    'mpm' as measure_id,
    treated.person_id,
    treated.index_date,
    treated.index_claim_id,
    treated.drug_class as stratum,
    treated.exclusion_reason,
    monitored.person_id is not null as is_met,
    monitored.claim_id as evidence_claim_id,
    monitored.test_date as evidence_date,
    treated.period_end as due_date
from {{ ref('mpm_denominator') }} as treated
left join monitored
    on treated.window_id = monitored.window_id
    and treated.person_id = monitored.person_id
    and treated.drug_class = monitored.drug_class
