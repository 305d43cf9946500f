-- One result that a paid period scores, and how far it could move with its denominator as it is.
{%- set most_searched = 100000 %}

with results as (
    select
        rates.*,
        components.payment_id,
        components.waiver_checklist_id is not null and components.mechanism = 'points' as is_waived,
        {{ direction('rates.lower_is_better') }} as direction,
        -- A rate of events has no ceiling.
        case
            when rates.lower_is_better then rates.numerator
            when not coalesce(measures.counts_events, false) then rates.denominator - rates.numerator
        end as gaps
    from {{ ref('scored_rates') }} as rates
    inner join {{ ref('stg_measures') }} as measures on rates.measure_id = measures.measure_id
    inner join {{ ref('entity_components') }} as components
        on {{ same_entity('rates', 'components', ['component_id']) }}
    where rates.scoring_method is not null
)

select
    *,
    payment_id || '/' || measure_id as result_id,
    -- Comparisons with peers are followed as far as this.
    least(coalesce(gaps, 10 * greatest(numerator, denominator)), {{ most_searched }}) as searched_gaps
from results
