-- One reason that one measure of one period may exclude, in its declaration's words with its edition's figures.
with declared as (
    select
        measures.program_id,
        measures.period_id,
        measures.measure_id,
        windows.family_id,
        windows.edition_id,
        declared.exclusion_reason,
        declared.words
    from {{ ref('period_measures') }} as measures
    inner join {{ ref('windows') }} as windows on measures.window_id = windows.window_id
    inner join {{ declared_exclusions() }} as declared on measures.family_id = declared.family_id
),

-- Between brackets, every second piece is the name of an option.
pieces as (
    select
        *,
        {{ each_integer('1', "2 * (length(words) - length(replace(words, '[', ''))) + 1") }} as place
    from declared
),

filled as (
    select
        pieces.*,
        coalesce(
            chosen.option_value, split_part(replace(pieces.words, ']', '['), '[', cast(pieces.place as integer))
        ) as piece
    from pieces
    left join {{ ref('stg_measure_options') }} as chosen
        on pieces.family_id = chosen.family_id
        and pieces.edition_id = chosen.edition_id
        and pieces.place % 2 = 0
        and chosen.option_id = split_part(replace(pieces.words, ']', '['), '[', cast(pieces.place as integer))
),

recomputed as (
    select
        program_id,
        period_id,
        measure_id,
        exclusion_reason,
        {{ text_in_order('piece', 'place') }} as meaning
    from filled
    group by program_id, period_id, measure_id, exclusion_reason
)

{{ keep_closed('recomputed') }}
