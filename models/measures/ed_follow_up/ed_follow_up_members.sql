-- One ED visit in one FUA or FUM rate.
{% for suffix, span in {'_7': 'short', '_30': 'long'}.items() %}
    select
        visits.window_id,
        windows.family_id || '{{ suffix }}' as measure_id,
        visits.person_id,
        visits.visit_date as index_date,
        visits.claim_id as index_claim_id,
        cast(null as string) as stratum,
        exclusions.exclusion_reason,
        follow_ups.follow_up_date is not null as is_met,
        follow_ups.follow_up_claim_id as evidence_claim_id,
        follow_ups.follow_up_date as evidence_date,
        visits.visit_date + windows.{{ span }}_days as due_date
    from {{ ref('ed_follow_up_denominator') }} as visits
    inner join {{ ref('ed_follow_up_windows') }} as windows on visits.window_id = windows.window_id
    left join {{ ref('ed_follow_up_exclusions') }} as exclusions
        on visits.window_id = exclusions.window_id
        and visits.person_id = exclusions.person_id
        and visits.visit_date = exclusions.visit_date
    left join {{ ref('ed_follow_up_numerator') }} as follow_ups
        on visits.window_id = follow_ups.window_id
        and visits.person_id = follow_ups.person_id
        and visits.visit_date = follow_ups.visit_date
        and follow_ups.follow_up_date <= visits.visit_date + windows.{{ span }}_days
    {{ 'union all' if not loop.last }}
{% endfor %}
