-- One member who meets a measure, with the first care that met it. For most measures any one test or visit does.
with care as (
    select
        care.*,
        {{ age_on('care.birth_date', 'care.care_date') }} as age,
        {{ add_months('windows.period_start', '-windows.cytology_months_before') }} as cytology_start,
        windows.co_test_min_age,
        windows.co_test_days,
        case care.kind
            when 'meningococcal_vaccine' then windows.meningococcal_min_age
            when 'tdap_vaccine' then windows.tdap_min_age
            when 'hpv_vaccine' then windows.hpv_min_age
        end as dose_min_age,
        case when care.kind = 'hpv_vaccine' then windows.hpv_doses else 1 end as doses_needed,
        case when windows.counts_two_hpv_doses then windows.two_hpv_doses_days_apart end as two_doses_days_apart
    from {{ ref('prevention_care') }} as care
    inner join {{ ref('prevention_windows') }} as windows on care.window_id = windows.window_id
),

cervical_screens as (
    select cytology.*
    from care as cytology
    left join care as hpv
        on cytology.window_id = hpv.window_id
        and cytology.person_id = hpv.person_id
        and hpv.kind = 'hpv_test'
        and abs({{ days_between('cytology.care_date', 'hpv.care_date') }}) <= cytology.co_test_days
        and least(cytology.age, hpv.age) >= cytology.co_test_min_age
    where cytology.family_id = 'ccs'
        and cytology.kind = 'cervical_cytology'
        and (cytology.care_date >= cytology.cytology_start or hpv.person_id is not null)
),

doses as (
    select
        *,
        row_number() over by_date as dose_number,
        min(care_date) over by_date as first_dose_date
    from care
    where age >= dose_min_age
    window by_date as (partition by window_id, person_id, kind order by care_date)
),

completed_vaccines as (
    select
        window_id,
        person_id,
        min(care_date) as care_date,
        {{ earliest('claim_id', 'care_date') }} as claim_id
    from doses
    where dose_number >= doses_needed or care_date >= first_dose_date + two_doses_days_apart
    group by window_id, person_id, kind
),

{% set columns = 'window_id, person_id, care_date, claim_id' %}
enough as (
    select {{ columns }} from care
    where family_id not in ('ccs', 'ima')
    union all
    select {{ columns }} from cervical_screens
)

select
    window_id,
    person_id,
    min(care_date) as evidence_date,
    {{ earliest('claim_id', 'care_date') }} as evidence_claim_id
from enough
group by window_id, person_id

union all

-- Meningococcal, Tdap and HPV are all needed, so the evidence is the last one completed.
select
    window_id,
    person_id,
    max(care_date) as evidence_date,
    {{ latest('claim_id', 'care_date') }} as evidence_claim_id
from completed_vaccines
group by window_id, person_id
having count(*) = 3
