-- One outpatient site, and whether it has an urgent appointment soon enough. The site stands where a member would.
select
    windows.window_id,
    'urgent_access' as measure_id,
    sites.entity_id,
    sites.site_id as person_id,
    windows.period_end as index_date,
    -- A site can serve two entities.
    'site in ' || sites.entity_id as stratum,
    case
        when not sites.is_clinic then 'not_a_clinic'
        when sites.days_to_urgent_appointment is null and not windows.counts_silent_clinics then 'did_not_report'
    end as exclusion_reason,
    coalesce(sites.days_to_urgent_appointment < windows.under_days, false) as is_met,
    cast(null as string) as evidence_claim_id,
    case when is_met then windows.period_end end as evidence_date,
    windows.event_end as due_date
from {{ ref('windows') }} as windows
inner join {{ ref('stg_site_access') }} as sites
    on windows.program_id = sites.program_id and windows.period_id = sites.period_id
where windows.family_id = 'urgent_access'
