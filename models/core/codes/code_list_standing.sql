-- One code list, and whether money that rests on it is provisional.
with supplied as (
    select distinct list_id
    from {{ ref('stg_code_list_entries') }}
    where is_supplied
)

select
    lists.list_id,
    lists.list_name,
    case when supplied.list_id is not null then 'user' else lists.standing end as standing,
    -- Accepting an excerpt cannot make it the whole list.
    supplied.list_id is null
    and (lists.standing = 'excerpt' or (lists.standing = 'starter' and accepted.list_id is null)) as is_provisional
from {{ ref('stg_code_lists') }} as lists
left join supplied on lists.list_id = supplied.list_id
left join {{ ref('stg_accepted_code_lists') }} as accepted on lists.list_id = accepted.list_id
