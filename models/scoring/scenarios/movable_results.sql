-- One result that a payment scores, and how far it could move with its denominator as it is.
{#- Peers are followed this far, and a rule that names no edges is tried on every count up to the second figure. #}
{%- set most_searched, most_tried = 100000, 1000 %}
with results as (
    select
        results.*,
        rules.found_by,
        components.waiver_checklist_id is not null and results.scoring_method = 'points' as is_waived,
        -- A rate of events has no ceiling.
        case
            when results.lower_is_better then results.numerator
            when not results.counts_events then results.denominator - results.numerator
        end as gaps
    from {{ ref('settled_results') }} as results
    inner join {{ ref('entity_components') }} as components on results.payment_id = components.payment_id
    inner join {{ declared_rules() }} as rules on results.rule_id = rules.rule_id
    where results.scoring_method is not null
)

select
    *,
    is_known and not is_waived as can_move,
    least(
        coalesce(gaps, 10 * greatest(numerator, denominator)),
        case when found_by = 'every_count' then {{ most_tried }} else {{ most_searched }} end
    ) as searched_gaps
from results
