-- One member's entity in one month.
select
    person_id,
    coalesce(
        custom_attributed_provider_practice,
        payer_attributed_provider_practice,
        custom_attributed_provider,
        payer_attributed_provider
    ) as entity_id,
    make_date(cast(left(year_month, 4) as integer), cast(right(year_month, 2) as integer), 1) as month_start
from {{ input_table('provider_attribution', demo=false) }} as input_rows
