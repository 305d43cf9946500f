-- One reason that a payment is not simply final. The lowest `precedence` sets its status.
-- Money is final only if nothing that is unread, absent, not yet due or assumed could change it. Whatever knows of such
-- a thing only reports it; this is the one place that weighs it.
--   failed_gate    pays nothing whatever else is unknown, unless even the amount at stake is
--   doubted_gate   does too, but only provisionally
--   missing_input  has no amount
--   undecided      is provisional, and so is whether the entity is eligible at all
--   not_eligible   pays nothing
--   provisional    may yet move
with payments as (
    select * from {{ ref('scenario_payments') }}
    where scenario_id = 'settled'
),

qualifiers as (
    select
        components.payment_id,
        results.qualifier_id,
        results.weight,
        results.share,
        results.is_open,
        results.reason
    from {{ ref('entity_components') }} as components
    inner join {{ ref('qualifier_results') }} as results on {{ same_entity('components', 'results') }}
),

-- Member months are money even where every result is a reported one. Rules with no funding count them too.
member_doubts as (
    select distinct
        components.payment_id,
        doubts.caveat
    from {{ ref('entity_components') }} as components
    inner join {{ ref('input_findings') }} as doubts
        on components.program_id = doubts.program_id
        and components.period_id = coalesce(doubts.period_id, components.period_id)
    left join qualifiers on components.payment_id = qualifiers.payment_id and qualifiers.qualifier_id like '%panel'
    where doubts.need_id = 'membership'
        and doubts.caveat is not null
        and (coalesce(components.funding, 'pmpm') = 'pmpm' or qualifiers.payment_id is not null)
),

findings as (
    select * from {{ ref('payment_doubts') }}
    union all

    select
        payment_id,
        'missing_input' as status,
        missing_input as reason
    from {{ ref('component_funding') }}
    where missing_input is not null

    union all

    select
        payment_id,
        'undecided' as status,
        caveat as reason
    from member_doubts

    union all

    select
        payment_id,
        case
            when share is null then 'missing_input'
            when is_open then 'provisional'
            -- Rows that went unread may hold the members that a panel lacks.
            when qualifier_id like '%panel' and payment_id in (select member_doubts.payment_id from member_doubts)
                then 'doubted_gate'
            else 'failed_gate'
        end as status,
        reason
    from qualifiers
    where share is null or is_open or (weight is null and share = 0)

    {% for status in ['missing_input', 'not_eligible', 'provisional'] %}
        union all

        select
            payment_id,
            '{{ status }}' as status,
            {{ status }} as reason
        from payments
        where {{ status }} is not null
    {% endfor %}
)

select
    findings.payment_id,
    case findings.status
        when 'failed_gate' then 'not_eligible'
        when 'doubted_gate' then 'provisional'
        when 'undecided' then 'provisional'
        else findings.status
    end as status,
    findings.reason,
    case
        when findings.status = 'failed_gate' and results.potential is not null then 1
        when findings.status = 'missing_input' then 3
        when findings.status = 'failed_gate' then 4
        when findings.status = 'not_eligible' then 6
        -- One doubt about eligibility brings every other doubt with it.
        when bool_or(findings.status = 'doubted_gate' and results.potential is not null) over by_payment then 2
        when bool_or(findings.status = 'undecided') over by_payment then 5
        else 7
    end as precedence
from findings
inner join payments as results on findings.payment_id = results.payment_id
window by_payment as (partition by findings.payment_id)
