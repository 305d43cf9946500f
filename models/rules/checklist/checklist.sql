-- One payment that earns its funding when the checklist of the same name is complete.
select
    stakes.scenario_id,
    stakes.payment_id,
    stakes.component_id as asked_checklist_id,
    checklists.is_complete,
    case when checklists.is_complete then stakes.potential else 0 end as earned,
    stakes.funding_text
    || case when checklists.is_complete then '; every requirement met' else '; not met: ' || checklists.unmet end
        as arithmetic,
    case
        when checklists.checklist_id is null then 'no checklist ' || stakes.component_id || ' in requirements'
        when checklists.is_complete is null then 'no rows in attestation'
    end as missing_input
from {{ ref('stakes') }} as stakes
left join {{ ref('checklist_results') }} as checklists
    on {{ same_entity('stakes', 'checklists') }} and stakes.component_id = checklists.checklist_id
where stakes.rule_id = 'checklist'
