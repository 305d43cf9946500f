-- One reason that a payment is not simply final. The lowest `precedence` sets its status.
-- A failed gate pays nothing whatever else is unknown, unless even the amount at stake is.
with qualifiers as (
    select
        components.payment_id,
        results.weight,
        results.share,
        results.is_open,
        results.reason
    from {{ ref('entity_components') }} as components
    inner join {{ ref('qualifier_results') }} as results on {{ same_entity('components', 'results') }}
),

caveats as (
    select
        rates.payment_id,
        caveats.status,
        caveats.reason || coalesce(' (' || {{ list_text('caveats.list_id', ', ') }} || ')', '') as reason
    from {{ ref('component_rates') }} as rates
    inner join {{ ref('measure_caveats') }} as caveats
        on rates.program_id = caveats.program_id
        and rates.period_id = caveats.period_id
        and rates.measure_id = caveats.measure_id
    where rates.source = 'computed'
    group by rates.payment_id, caveats.status, caveats.reason
),

-- Points say this for themselves.
baselines as (
    {% for model in ['target_scores', 'level_targets'] %}
        select
            program_id,
            period_id,
            entity_id,
            component_id,
            measure_id,
            computed_baseline_period_id
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

findings as (
    select
        components.payment_id,
        'provisional' as status,
        'in the baseline, ' || doubts.reason as reason
    from {{ ref('entity_components') }} as components
    inner join baselines on {{ same_entity('components', 'baselines', ['component_id']) }}
    inner join {{ ref('measure_caveats') }} as doubts
        on baselines.program_id = doubts.program_id
        and baselines.computed_baseline_period_id = doubts.period_id
        and baselines.measure_id = doubts.measure_id
    inner join {{ ref('component_rates') }} as rates
        on components.payment_id = rates.payment_id and baselines.measure_id = rates.measure_id
    -- A computed result already names its code lists.
    where doubts.status = 'provisional' and (doubts.list_id is null or rates.source <> 'computed')

    union all

    select
        payment_id,
        status,
        reason
    from caveats

    union all

    select
        payment_id,
        'missing_input' as status,
        'no members and no reported result for ' || measure_id as reason
    from {{ ref('component_rates') }}
    where not has_counts

    union all

    select
        payment_id,
        'missing_input' as status,
        missing_input as reason
    from {{ ref('component_funding') }}
    where missing_input is not null

    union all

    -- Member months are money even where every result is a reported one. Mechanisms with no funding count them too.
    select
        components.payment_id,
        'provisional' as status,
        doubts.caveat as reason
    from {{ ref('entity_components') }} as components
    inner join {{ ref('input_findings') }} as doubts on components.program_id = doubts.program_id
    where coalesce(components.funding, 'pmpm') = 'pmpm' and doubts.need_id = 'membership' and doubts.caveat is not null

    union all

    select
        payment_id,
        case when share is null then 'missing_input' when is_open then 'provisional' else 'failed_gate' end as status,
        reason
    from qualifiers
    where share is null or is_open or (weight is null and share = 0)
    {% for status in ['missing_input', 'not_eligible', 'provisional'] %}
        union all

        select
            payment_id,
            '{{ status }}' as status,
            {{ status }} as reason
        from {{ ref('mechanism_results') }}
        where {{ status }} is not null
    {% endfor %}
)

select
    findings.payment_id,
    replace(findings.status, 'failed_gate', 'not_eligible') as status,
    findings.reason,
    case
        when findings.status = 'failed_gate' and results.potential is not null then 1
        when findings.status = 'missing_input' then 2
        when findings.status = 'provisional' then 4
        else 3
    end as precedence
from findings
inner join {{ ref('mechanism_results') }} as results on findings.payment_id = results.payment_id
