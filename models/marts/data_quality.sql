-- One finding about the input. Nothing here stops a run.
with findings as (
    select
        'no_attribution' as check_id,
        program_id,
        count(distinct person_id) as row_count,
        'members have no attribution, and belong to the entity "all"' as finding
    from {{ ref('attribution_claims') }}
    where entity_id = 'all' and start_date = {{ distant_past() }}
    group by program_id

    union all

    select
        'unknown_program' as check_id,
        spans.program_id,
        count(*) as row_count,
        'attribution rows name a program that no contract defines' as finding
    from {{ ref('stg_attribution') }} as spans
    where spans.program_id not in (select programs.program_id from {{ ref('stg_programs') }} as programs)
    group by spans.program_id

    union all

    select
        'unattributed_results' as check_id,
        program_id,
        count(*) as row_count,
        'measure rows belong to no entity, and are in no rate' as finding
    from {{ ref('member_results') }}
    where exclusion_reason = 'not_attributed'
    group by program_id

    union all

    select
        'unknown_member' as check_id,
        null as program_id,
        count(distinct claims.claim_id) as row_count,
        'claims are for people who are not in eligibility, and are in no measure' as finding
    from {{ ref('claims') }} as claims
    left join {{ ref('members') }} as members on claims.person_id = members.person_id
    where members.person_id is null

    union all

    select
        'conflicting_birth_dates' as check_id,
        null as program_id,
        count(*) as row_count,
        'members have more than one birth date; that of the latest span is used' as finding
    from {{ ref('members') }}
    where has_conflicting_birth_dates
)

select * from findings
where row_count > 0
