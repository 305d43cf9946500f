-- One state of a pharmacy claim line, with the days on which it was the last word. Reversals only end one.
with sequenced as (
    select
        *,
        coalesce(paid_date, {{ distant_past() }}) as known_from,
        -- A deletion reaches back: the row was never valid.
        min(case when claim_status <> 'deleted' and paid_date is not null then paid_date else {{ distant_past() }} end)
            over (
                partition by claim_id, claim_line_number, person_id
                order by
                    coalesce(
                        paid_date,
                        case when claim_status in ('reversed', 'deleted') then {{ distant_future() }} end,
                        {{ distant_past() }}
                    ),
                    case claim_status when 'pending' then 1 when 'denied' then 2 when 'paid' then 3 else 4 end,
                    concat_ws('|', dispensing_date, ndc_code, drug_name, days_supply)
                rows between 1 following and unbounded following
            ) as superseded_date
    from {{ ref('stg_pharmacy_claim') }}
)

select
    sequenced.claim_id,
    sequenced.claim_line_number,
    sequenced.person_id,
    sequenced.dispensing_date,
    sequenced.ndc_code,
    sequenced.drug_name,
    sequenced.days_supply,
    members.program_set_id,
    sequenced.claim_status,
    'pharmacy' as claim_source,
    sequenced.known_from,
    coalesce(sequenced.superseded_date - 1, {{ distant_future() }}) as known_through,
    sequenced.source_file,
    sequenced.source_row
from sequenced
left join {{ ref('member_program_sets') }} as members on sequenced.person_id = members.person_id
where sequenced.claim_status not in ('reversed', 'deleted')
    and (sequenced.superseded_date is null or sequenced.superseded_date > sequenced.known_from)
