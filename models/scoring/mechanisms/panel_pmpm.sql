-- One component paid month by month: its PMPM × that month's panel factor, rounded to the cent, × members.
with rates as (
    {% for model in ['tier_pmpms', 'band_pmpms', 'improvement_pmpms'] %}
        select
            payment_id,
            cast(pmpm as decimal(18, 6)) as pmpm,
            cast(top_pmpm as decimal(18, 6)) as top_pmpm,
            basis,
            missing_input,
            not_eligible,
            provisional
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

by_status as (
    select
        rates.payment_id,
        months.status,
        months.factor,
        {{ to_cents('rates.pmpm * months.factor') }} as pmpm,
        {{ to_cents('rates.top_pmpm * coalesce(months.factor, cast(1 as decimal(7, 6)))') }} as top_pmpm,
        cast(sum(months.member_months) as decimal(12, 0)) as member_months,
        min(case when months.member_months > 0 then months.month_start end) as first_month,
        max(case when months.member_months > 0 then months.month_start end) as last_month,
        min(case when not months.has_enrollment then months.month_start end) as first_empty_month,
        bool_or(months.has_enrollment) as has_enrollment
    from rates
    inner join {{ ref('entity_components') }} as components on rates.payment_id = components.payment_id
    inner join {{ ref('panel_months') }} as months on {{ same_entity('components', 'months') }}
    group by rates.payment_id, rates.pmpm, rates.top_pmpm, months.status, months.factor
),

totals as (
    select
        payment_id,
        sum(top_pmpm * member_months) as potential,
        coalesce(sum(pmpm * member_months), 0) as earned,
        {{ list_text(
            "cast(nullif(member_months, 0) as string) || ' member months × ' || " ~ dollar_text('pmpm')
            ~ " || coalesce(' (' || status || ')', '')", ' + '
        ) }} as months_text,
        {{ list_text("case when factor is null and member_months > 0 then coalesce(
            'no row in panel_factors for ' || status, 'no panel_status on ' || cast(first_month as string)
        ) end") }} as no_status,
        max(last_month) as last_month,
        min(first_empty_month) as first_empty_month,
        bool_or(has_enrollment) as has_enrollment
    from by_status
    group by payment_id
)

select
    rates.payment_id,
    rates.pmpm,
    case when totals.has_enrollment then totals.potential end as potential,
    totals.earned,
    concat_ws('; ', coalesce(totals.months_text, 'no member months'), rates.basis) as arithmetic,
    nullif(concat_ws(
        '; ',
        rates.missing_input,
        totals.no_status,
        case when not coalesce(totals.has_enrollment, false) then 'no enrollment in the months that are paid' end
    ), '') as missing_input,
    rates.not_eligible,
    nullif(concat_ws(
        '; ',
        rates.provisional,
        'no enrollment on ' || cast(totals.first_empty_month as string),
        case when totals.last_month > horizon.paid_through_date then 'paid months lie beyond the data' end
    ), '') as provisional
from rates
left join totals on rates.payment_id = totals.payment_id
cross join {{ ref('claims_horizon') }} as horizon
