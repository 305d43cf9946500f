-- One run of days in which a member has one entity in a program.
-- Of overlapping spans the later start wins, then the lower entity id; an earlier span resumes when a later one ends.
with edges as (
    select
        program_id,
        person_id,
        start_date as edge_date
    from {{ ref('attribution_claims') }}
    union
    select
        program_id,
        person_id,
        end_date + 1 as edge_date
    from {{ ref('attribution_claims') }}
),

pieces as (
    select
        program_id,
        person_id,
        edge_date as start_date,
        lead(edge_date) over (partition by program_id, person_id order by edge_date) - 1 as end_date
    from edges
),

contested as (
    select
        pieces.*,
        claimed.entity_id,
        row_number() over (
            partition by pieces.program_id, pieces.person_id, pieces.start_date
            order by claimed.start_date desc, claimed.entity_id asc
        ) as precedence
    from pieces
    inner join {{ ref('attribution_claims') }} as claimed
        on pieces.program_id = claimed.program_id
        and pieces.person_id = claimed.person_id
        and pieces.start_date between claimed.start_date and claimed.end_date
),

won as (
    select * from contested
    where precedence = 1
)

{{ merged_spans('won', 'program_id, person_id, entity_id') }}
