-- One kind of care that a member had on one day that counts, from a claim, a lab result or an immunization record.
{%- set kinds = [
    ('bcs', 'mammography'),
    ('ccs', 'cervical_cytology'), ('ccs', 'hpv_test'),
    ('ncs', 'cervical_cytology'), ('ncs', 'hpv_test'),
    ('lsc', 'lead_test'),
    ('ima', 'meningococcal_vaccine'), ('ima', 'tdap_vaccine'), ('ima', 'hpv_vaccine'),
] %}

with sought as (
    {% for family_id, list_id in kinds %}
        select
            '{{ family_id }}' as family_id,
            '{{ list_id }}' as list_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

care as (
    select
        windows.window_id,
        events.person_id,
        events.list_id as kind,
        events.service_date as care_date,
        events.claim_id
    from {{ ref('prevention_windows') }} as windows
    inner join sought on windows.family_id = sought.family_id
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key and sought.list_id = events.list_id
    where events.claim_status <> 'denied' or coalesce(windows.counts_denied_claims, true)

    union all

    select
        windows.window_id,
        records.person_id,
        records.list_id as kind,
        records.record_date as care_date,
        records.record_id as claim_id
    from {{ ref('prevention_windows') }} as windows
    inner join sought on windows.family_id = sought.family_id
    inner join {{ ref('clinical_events') }} as records on sought.list_id = records.list_id

    union all

    select
        windows.window_id,
        visits.person_id,
        'visit' as kind,
        visits.service_date as care_date,
        visits.claim_id
    from {{ ref('prevention_windows') }} as windows
    inner join {{ counted('prevention_visits') }} as visits on windows.period_key = visits.period_key
    where windows.family_id in ('aap', 'awc', 'cap')
        and case windows.family_id
            when 'aap'
                then visits.is_office_visit or visits.is_other_visit or visits.is_well_care
                    or (visits.is_telephone_or_online and windows.counts_telephone_and_online)
            when 'awc'
                then visits.is_well_care
                    and (visits.has_primary_care_provider or visits.has_obstetrics_gynecology_provider)
            when 'cap' then (visits.is_office_visit or visits.is_well_care) and visits.has_primary_care_provider
        end
)

select
    members.window_id,
    members.family_id,
    members.person_id,
    members.birth_date,
    care.kind,
    care.care_date,
    min(care.claim_id) as claim_id
from {{ ref('prevention_denominator') }} as members
inner join care
    on members.window_id = care.window_id
    and members.person_id = care.person_id
    and care.care_date between members.care_start and members.due_date
group by members.window_id, members.family_id, members.person_id, members.birth_date, care.kind, care.care_date
