-- One behavioral health practice's settlement for one quarter.
{%- set categories = ['bh_quality', 'ph_quality', 'hospital_utilization'] %}
{%- set components = categories + ['emr', 'crisp', 'top_performer'] %}

with parts as (
    select
        payments.*,
        funding.member_months,
        measures.qualifying_count,
        measures.met_count,
        measures.funding_per_measure,
        ranks.average_percentile,
        bonus.overall_percentile,
        bonus.bonus_pmpm
    from {{ ref('settled_payments') }} as payments
    inner join {{ ref('component_funding') }} as funding on payments.payment_id = funding.payment_id
    -- Counts and ranks over some of the measures would read as if they were over all.
    left join {{ ref('per_measure') }} as measures
        on payments.payment_id = measures.payment_id
        and measures.scenario_id = 'settled'
        and payments.status <> 'missing_input'
    left join {{ ref('rank_bonus') }} as bonus
        on payments.payment_id = bonus.payment_id
        and bonus.scenario_id = 'settled'
        and payments.status <> 'missing_input'
    left join {{ ref('component_ranks') }} as ranks
        on {{ same_entity('payments', 'ranks', ['component_id']) }}
        and ranks.is_known
    where payments.program_id in {{ programs_like('dc_bh_qep') }}
),

recomputed as (
    select
        parts.program_id,
        parts.period_id,
        parts.entity_id,
        periods.payment_date,
        min(panels.measured) as average_panel,
        min(panels.share) = 1 as is_eligible,
        max(parts.member_months) as member_months,
        {%- for id in categories %}
            cast(max(case when parts.component_id = '{{ id }}' then parts.qualifying_count end) as integer)
                as {{ id }}_qualifying,
            cast(max(case when parts.component_id = '{{ id }}' then parts.met_count end) as integer) as {{ id }}_met,
            {{ to_cents("max(case when parts.component_id = '" ~ id ~ "' then parts.funding_per_measure end)") }}
                as {{ id }}_per_measure,
            cast(max(case when parts.component_id = '{{ id }}' then parts.average_percentile end) as decimal(18, 6))
                as {{ id }}_percentile,
        {%- endfor %}
        cast(max(parts.overall_percentile) as decimal(18, 6)) as overall_percentile,
        cast(max(parts.bonus_pmpm) as decimal(18, 6)) as bonus_pmpm,
        {%- for id in components %}
            max(case when parts.component_id = '{{ id }}' then parts.earned_amount end) as {{ id }}_amount,
        {%- endfor %}
        cast(sum(parts.potential_amount) as decimal(18, 2)) as potential_amount,
        {{ known_total('parts.earned_amount') }} as earned_amount,
        {{ overall_status('parts.status') }} as status
    from parts
    inner join {{ ref('program_periods') }} as periods
        on parts.program_id = periods.program_id and parts.period_id = periods.period_id
    left join {{ ref('panel_qualifier') }} as panels
        on {{ same_entity('parts', 'panels') }}
        and panels.qualifier_id = 'membership_panel'
    group by parts.program_id, parts.period_id, parts.entity_id, periods.payment_date
)

{{ keep_closed('recomputed') }}
