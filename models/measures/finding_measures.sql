-- One measure of one period that one finding about the input touches. Every measure rests on membership.
with needs as (
    select
        family_id,
        need_id
    from {{ ref('stg_measure_needs') }}
    union
    select
        family_id,
        'membership' as need_id
    from {{ ref('stg_measures') }}
)

select
    findings.finding_key,
    findings.caveat,
    measures.program_id,
    measures.period_id,
    measures.measure_id
from {{ ref('input_findings') }} as findings
inner join needs on findings.need_id = needs.need_id
inner join {{ ref('period_measures') }} as measures
    on needs.family_id = measures.family_id
    and coalesce(findings.program_id, measures.program_id) = measures.program_id
    and coalesce(findings.period_id, measures.period_id) = measures.period_id
    and coalesce(findings.family_id, measures.family_id) = measures.family_id
