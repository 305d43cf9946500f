-- One discharge in one FUH rate.
{% for suffix, span in {'_7': 'short', '_30': 'long'}.items() %}
    select
        discharges.window_id,
        windows.family_id || '{{ suffix }}' as measure_id,
        discharges.person_id,
        discharges.discharge_date as index_date,
        discharges.claim_id as index_claim_id,
        cast(null as string) as stratum,
        exclusions.exclusion_reason,
        follow_ups.{{ span }}_date is not null as is_met,
        follow_ups.{{ span }}_claim_id as evidence_claim_id,
        follow_ups.{{ span }}_date as evidence_date,
        discharges.discharge_date + windows.{{ span }}_days as due_date
    from {{ ref('fuh_denominator') }} as discharges
    inner join {{ ref('fuh_windows') }} as windows on discharges.window_id = windows.window_id
    left join {{ ref('fuh_exclusions') }} as exclusions
        on discharges.window_id = exclusions.window_id and discharges.stay_id = exclusions.stay_id
    left join {{ ref('fuh_numerator') }} as follow_ups
        on discharges.window_id = follow_ups.window_id and discharges.stay_id = follow_ups.stay_id
    {{ 'union all' if not loop.last }}
{% endfor %}
