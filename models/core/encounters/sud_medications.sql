-- One dose of medication for a substance use disorder that a period counts, dispensed or given.
{%- set lists %}
    ('alcohol_medication', 'opioid_medication', 'long_acting_sud_medication', 'opioid_weekly_drug_bundle')
{%- endset %}

with doses as (
    select
        period_key,
        person_id,
        claim_id,
        dispensing_date as dose_date,
        'pharmacy' as setting,
        list_id
    from {{ ref('fills') }}
    where list_id in {{ lists }}

    union all

    select
        period_key,
        person_id,
        claim_id,
        service_date as dose_date,
        setting,
        list_id
    from {{ ref('events') }}
    where list_id in {{ lists }} and setting <> 'stay'
)

select
    period_key,
    person_id,
    claim_id,
    dose_date,
    bool_and(setting = 'emergency') as is_in_ed,
    bool_or(list_id = 'alcohol_medication') as treats_alcohol,
    bool_or(list_id = 'opioid_medication') as treats_opioid,
    bool_or(list_id = 'long_acting_sud_medication') as is_long_acting,
    bool_or(list_id = 'opioid_weekly_drug_bundle') as is_bundled
from doses
group by period_key, person_id, claim_id, dose_date
having bool_or(list_id in ('alcohol_medication', 'opioid_medication'))
