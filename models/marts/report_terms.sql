-- One measure of one period, with the names and dates that a report shows.
with recomputed as (
    select
        periods.program_id,
        periods.period_id,
        terms.measure_id,
        programs.program_name,
        periods.start_date,
        periods.end_date,
        periods.is_paid,
        measures.measure_name,
        terms.component_id,
        measures.lower_is_better,
        coalesce(measures.counts_events, false) as counts_events,
        measures.attributed_on <> 'stated' as is_about_members,
        exists(
            select 1 from {{ ref('stg_levels') }} as levels
            where levels.program_id = terms.program_id
                and levels.component_id = terms.component_id
                and levels.basis = 'count'
        ) as is_scored_as_count,
        coalesce(terms.min_denominator, 1) as min_denominator
    from {{ ref('program_periods') }} as periods
    inner join {{ ref('stg_programs') }} as programs on periods.program_id = programs.program_id
    inner join {{ ref('stg_program_measures') }} as terms on periods.program_id = terms.program_id
    inner join {{ ref('stg_measures') }} as measures on terms.measure_id = measures.measure_id
)

{{ keep_closed('recomputed') }}
