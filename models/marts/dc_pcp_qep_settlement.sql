-- One primary care practice's settlement for one semiannual cycle.
{%- set banded = ['lane_ed', 'preventable_admissions', 'readmission_30'] %}

with totals as (
    select
        payments.program_id,
        payments.period_id,
        payments.entity_id,
        max(tiers.ranked_measures) as quality_measures,
        max(tiers.average_percentile) as quality_percentile,
        max(tiers.tier) as quality_tier,
        max(tiers.pmpm) as quality_pmpm,
        {%- for id in ['quality'] + banded %}
            max(case when payments.component_id = '{{ id }}' then payments.earned_amount end) as {{ id }}_amount,
        {%- endfor %}
        {{ known_total("case when payments.rule_id = 'rank_improvement' then payments.earned_amount else 0 end") }}
            as improvement_amount,
        cast(sum(payments.potential_amount) as decimal(18, 2)) as potential_amount,
        {{ known_total('payments.earned_amount') }} as earned_amount,
        {{ overall_status('payments.status') }} as status
    from {{ ref('settled_payments') }} as payments
    -- A rank over some of the measures would read as if it were over all.
    left join {{ ref('rank_tiers') }} as tiers
        on payments.payment_id = tiers.payment_id
        and tiers.scenario_id = 'settled'
        and payments.component_id = 'quality'
        and payments.status <> 'missing_input'
    where payments.program_id in {{ programs_like('dc_pcp_qep') }}
    group by payments.program_id, payments.period_id, payments.entity_id
),

bands as (
    select
        {%- for id in banded %}
            max(case when measure_id = '{{ id }}' then rate end) as {{ id }}_rate,
            max(case when measure_id = '{{ id }}' then baseline end) as {{ id }}_network_rate,
            max(case when measure_id = '{{ id }}' and is_met is not null then pmpm end) as {{ id }}_pmpm,
        {%- endfor %}
        program_id,
        period_id,
        entity_id
    from {{ ref('band_scores') }}
    where scenario_id = 'settled'
    group by program_id, period_id, entity_id
),

months as (
    select
        program_id,
        period_id,
        entity_id,
        cast(sum(member_months) as bigint) as member_months,
        {{ list_text('status', ', ') }} as panel_statuses
    from {{ ref('panel_months') }}
    group by program_id, period_id, entity_id
),

panels as (
    select * from {{ ref('panel_qualifier') }}
    where qualifier_id = 'performance_panel'
),

recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        periods.membership_start,
        periods.membership_end,
        panels.measured as average_panel,
        panels.share = 1 as is_eligible,
        months.member_months,
        months.panel_statuses,
        cast(totals.quality_measures as integer) as quality_measures,
        cast(totals.quality_percentile as decimal(18, 6)) as quality_percentile,
        totals.quality_tier,
        {{ to_cents('totals.quality_pmpm') }} as quality_pmpm,
        {%- for id in banded %}
            bands.{{ id }}_rate,
            bands.{{ id }}_network_rate,
            {{ to_cents('bands.' ~ id ~ '_pmpm') }} as {{ id }}_pmpm,
        {%- endfor %}
        {%- for id in ['quality'] + banded + ['improvement'] %}
            totals.{{ id }}_amount,
        {%- endfor %}
        totals.potential_amount,
        totals.earned_amount,
        totals.status
    from totals
    inner join {{ ref('program_periods') }} as periods using (program_id, period_id)
    left join panels using (program_id, period_id, entity_id)
    left join months using (program_id, period_id, entity_id)
    left join bands using (program_id, period_id, entity_id)
)

{{ keep_closed('recomputed') }}
