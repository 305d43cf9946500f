-- One measure of one period that one finding about the input touches.
with needs as (
    select
        window_id,
        measure_id,
        need_id
    from {{ ref('period_needs') }}

    union

    -- A baseline is made of the same claims and fills.
    select
        window_id,
        measure_id,
        case need_id when 'baseline_claims' then 'medical_claims' else 'drug_fills' end as need_id
    from {{ ref('period_needs') }}
    where need_id in ('baseline_claims', 'baseline_fills')

    union

    select
        window_id,
        measure_id,
        'membership' as need_id
    from {{ ref('period_measures') }}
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
    on needs.window_id = measures.window_id
    and needs.measure_id = measures.measure_id
    and coalesce(findings.program_id, measures.program_id) = measures.program_id
    and coalesce(findings.period_id, measures.period_id) = measures.period_id
    and coalesce(findings.family_id, measures.family_id) = measures.family_id
