-- One list or input that one measure rests on in one period.
select
    measures.window_id,
    measures.period_key,
    measures.program_id,
    measures.period_id,
    measures.measure_id,
    needs.need_kind,
    needs.need_id
from {{ ref('period_measures') }} as measures
inner join {{ ref('stg_measure_needs') }} as needs on needs.family_id in (measures.family_id, measures.measure_id)
inner join {{ ref('windows') }} as windows on measures.window_id = windows.window_id
left join {{ ref('stg_measure_options') }} as chosen
    on windows.family_id = chosen.family_id
    and windows.edition_id = chosen.edition_id
    and split_part(needs.if_option, '=', 1) = chosen.option_id
where chosen.option_id is null
    or (needs.if_option = chosen.option_id and lower(chosen.option_value) <> 'false')
    or needs.if_option = chosen.option_id || '=' || chosen.option_value
