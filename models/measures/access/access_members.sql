-- One outpatient site in one access measure. The site stands where a member would.
with windows as (
    {{ windows_with_options(['urgent_access', 'open_access'], {
        'under_days': 'integer',
        'counts_silent_clinics': 'boolean',
        'new_sites_only': 'boolean',
    }) }}
),

judged as (
    select
        windows.window_id,
        windows.family_id,
        windows.period_end,
        windows.event_end,
        sites.entity_id,
        sites.site_id,
        case when windows.family_id = 'open_access' then sites.open_access_date else windows.period_end end as met_date,
        case
            when windows.family_id = 'open_access'
                then case
                        when windows.new_sites_only and sites.has_open_access
                            and sites.open_access_date < windows.event_start then 'open_before_period'
                    end
            when not sites.is_clinic then 'not_a_clinic'
            when sites.days_to_urgent_appointment is null and not windows.counts_silent_clinics then 'did_not_report'
        end as exclusion_reason,
        case windows.family_id
            when 'open_access' then sites.has_open_access and sites.open_access_date <= windows.event_end
            else sites.days_to_urgent_appointment < windows.under_days
        end as is_met
    from windows
    inner join {{ ref('stg_site_access') }} as sites
        on windows.program_id = sites.program_id and windows.period_id = sites.period_id
)

select
    window_id,
    family_id as measure_id,
    entity_id,
    site_id as person_id,
    period_end as index_date,
    cast(null as string) as index_claim_id,
    -- A site can serve two entities.
    'site in ' || entity_id as stratum,
    exclusion_reason,
    coalesce(is_met, false) as is_met,
    cast(null as string) as evidence_claim_id,
    case when is_met then met_date end as evidence_date,
    event_end as due_date
from judged
