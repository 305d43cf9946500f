-- One outpatient site, and whether it offers open access. The site stands where a member would.
select
    windows.window_id,
    'open_access' as measure_id,
    sites.entity_id,
    sites.site_id as person_id,
    windows.period_end as index_date,
    -- A site can serve two entities.
    'site in ' || sites.entity_id as stratum,
    case
        when windows.new_sites_only and sites.has_open_access and sites.open_access_date < windows.event_start
            then 'open_before_period'
    end as exclusion_reason,
    coalesce(sites.has_open_access and sites.open_access_date <= windows.event_end, false) as is_met,
    cast(null as string) as evidence_claim_id,
    case when is_met then sites.open_access_date end as evidence_date,
    windows.event_end as due_date
from {{ ref('windows') }} as windows
inner join {{ ref('stg_site_access') }} as sites
    on windows.program_id = sites.program_id and windows.period_id = sites.period_id
where windows.family_id = 'open_access'
