-- One set of programs, status and source of claim that a period counts, and the day as of which it reads them.
with statuses as (
    select
        program_id,
        claim_sources,
        {{ each_word('claim_statuses') }} as claim_status
    from {{ ref('stg_programs') }}
),

sources as (
    select
        program_id,
        claim_status,
        -- A fill that states no source counts in every program.
        {{ each_word("claim_sources || ' pharmacy'") }} as claim_source
    from statuses
)

select distinct
    periods.period_key,
    periods.program_id,
    program_sets.program_set_id,
    sources.claim_status,
    sources.claim_source,
    coalesce(periods.runout_date, {{ distant_future() }}) as runout_date
from {{ ref('program_periods') }} as periods
inner join sources on periods.program_id = sources.program_id
inner join {{ ref('program_sets') }} as program_sets on periods.program_id = program_sets.program_id
