-- One code-list entry of no known list, or with a range that makes no sense.

select
    entries.source_file,
    entries.source_row,
    case when lists.list_id is null then 'list_id' else 'code_end' end as column_name,
    case
        when lists.list_id is null then '"' || entries.list_id || '" is not in code_lists'
        when entries.match_type = 'range' then 'a range needs an end that is not before its start'
        else 'only a range has an end'
    end as cause
from {{ ref('stg_code_list_entries') }} as entries
left join {{ ref('stg_code_lists') }} as lists on entries.list_id = lists.list_id
where lists.list_id is null
    or (entries.match_type = 'range') <> (entries.code_end is not null)
    or left(entries.code, length(entries.code_end)) > entries.code_end
