-- One thing that one level asks: a measure's result in a period, with its target, or else a checklist.
with benchmarks as (
    select
        stated.program_id,
        stated.period_id,
        stated.entity_id,
        stated.measure_id,
        stated.percentile,
        {{ for_period('stated.rate', 'measures', 'periods') }} as rate,
        coalesce(stated.is_placeholder, false) as is_placeholder,
        1 as source_order
    from {{ ref('stg_benchmark') }} as stated
    inner join {{ ref('stg_measures') }} as measures on stated.measure_id = measures.measure_id
    inner join {{ ref('program_periods') }} as periods
        on stated.program_id = periods.program_id and stated.period_id = periods.period_id

    union all

    select
        program_id,
        period_id,
        entity_id,
        measure_id,
        null as percentile,
        baseline as rate,
        false as is_placeholder,
        2 as source_order
    from {{ ref('stated_targets') }}
    where baseline is not null
),

candidates as (
    select
        levels.*,
        terms.measure_id,
        case when levels.basis <> 'count' then terms.rate_decimals end as places,
        measures.lower_is_better and levels.basis <> 'count' as lower_is_better,
        coalesce(benchmarks.rate, earlier.earlier_baseline) as benchmark,
        -- A baseline from an earlier period stays a fraction, so that it is compared exactly, unless rates are rounded.
        case when benchmarks.rate is null and terms.rate_decimals is null then earlier.baseline_top end as baseline_top,
        case when benchmarks.rate is null then earlier.baseline_bottom end as baseline_bottom,
        case when benchmarks.rate is null and earlier.baseline_source = 'computed' then earlier.baseline_period_id end
            as computed_baseline_period_id,
        coalesce(benchmarks.is_placeholder, false) as is_placeholder,
        row_number() over (
            partition by levels.payment_id, levels.tier, levels.result_period_id, terms.measure_id
            order by benchmarks.entity_id is null, benchmarks.source_order
        ) as precedence
    from {{ ref('component_levels') }} as levels
    left join {{ ref('stg_program_measures') }} as terms
        on levels.program_id = terms.program_id
        and levels.component_id = terms.component_id
        and levels.basis <> 'deliverable'
    left join {{ ref('stg_measures') }} as measures on terms.measure_id = measures.measure_id
    left join benchmarks
        on levels.program_id = benchmarks.program_id
        and levels.period_id = benchmarks.period_id
        and terms.measure_id = benchmarks.measure_id
        and levels.entity_id = coalesce(benchmarks.entity_id, levels.entity_id)
        and case levels.basis
            when 'percentile' then levels.threshold = benchmarks.percentile
            when 'relative_change' then benchmarks.percentile is null
        end
    left join {{ ref('entity_targets') }} as earlier
        on {{ same_entity('levels', 'earlier') }}
        and terms.measure_id = earlier.measure_id
        and levels.basis = 'relative_change'
        and earlier.earlier_baseline is not null
),

aimed as (
    select
        *,
        cast(case basis
            when 'percentile' then benchmark
            when 'relative_change'
                then cast(benchmark as decimal(12, 6))
                    * cast(case when lower_is_better then 1 - threshold else 1 + threshold end as decimal(19, 6))
            else threshold
        end as decimal(24, 12)) as exact_target
    from candidates
    where precedence = 1
)

select
    *,
    -- Both sides of a comparison round, or neither.
    cast(coalesce({{ rounded('exact_target', 'places') }}, exact_target) as decimal(24, 12)) as target
from aimed
