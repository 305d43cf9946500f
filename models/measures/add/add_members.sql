-- One member who started ADHD medication, in one phase.
{% for phase in ['initiation', 'continuation'] %}
    select
        starts.window_id,
        'add_{{ phase }}' as measure_id,
        starts.person_id,
        starts.index_date,
        starts.index_claim_id,
        cast(null as string) as stratum,
        exclusions.{{ phase }}_exclusion as exclusion_reason,
        visits.{{ phase }}_date is not null as is_met,
        visits.{{ phase }}_claim_id as evidence_claim_id,
        visits.{{ phase }}_date as evidence_date,
        starts.{{ phase }}_end as due_date
    from {{ ref('add_starts') }} as starts
    inner join {{ ref('add_exclusions') }} as exclusions
        on starts.window_id = exclusions.window_id and starts.person_id = exclusions.person_id
    left join {{ ref('add_numerator') }} as visits
        on starts.window_id = visits.window_id and starts.person_id = visits.person_id
    {{ 'union all' if not loop.last }}
{% endfor %}
