-- One unbroken run of days of residential or detoxification care on one version of a claim.
{#- An inpatient bill states one admission, so days missing from it are leave unless there are more than these. #}
{%- set longest_leave = 7 %}
with days as (
    select
        lines.version_id,
        bills.is_inpatient,
        lines.service_date,
        max(lines.claim_end_date) as claim_end_date,
        max(greatest(
            lines.line_end_date,
            case when lines.units between 2 and 366 then lines.service_date + cast(lines.units as integer) - 1 end
        )) as stated_end_date
    from {{ ref('claim_lines') }} as lines
    inner join {{ ref('facility_claims') }} as bills on lines.version_id = bills.version_id
    inner join {{ ref('code_set_masks') }} as sets on lines.line_set_id = sets.set_id
    where (sets.has_behavioral_per_diem or sets.has_residential_bed or sets.has_detoxification_bed)
        and lines.service_date is not null
        and lines.claim_id in (
            select named.claim_id from {{ ref('facility_claims') }} as named
            where named.is_by_the_day
        )
    group by lines.version_id, bills.is_inpatient, lines.service_date
),

spaced as (
    select
        *,
        lead(service_date) over (partition by version_id order by service_date) as next_date
    from days
),

-- A line may bill one day or many. Where it does not say, lines on consecutive days show that each is one.
spans as (
    select
        version_id,
        service_date as start_date,
        case when is_inpatient then {{ longest_leave }} else 0 end as leave_days,
        greatest(service_date, case
            when next_date is null and count(*) over by_claim = 1 then greatest(claim_end_date, stated_end_date)
            when stated_end_date is not null then least(stated_end_date, claim_end_date)
            when bool_or(next_date = service_date + 1) over by_claim then service_date
            else coalesce(next_date - 1, claim_end_date)
        end) as last_date
    from spaced
    window by_claim as (partition by version_id)
),

with_leave as (
    select
        *,
        last_date + leave_days as end_date
    from spans
),

runs as (
    {{ merged_spans('with_leave', 'version_id, leave_days') }}
)

select
    version_id,
    start_date,
    end_date - leave_days as end_date,
    start_date = min(start_date) over (partition by version_id) as is_first_run,
    start_date = max(start_date) over (partition by version_id) as is_last_run
from runs
