-- One member who entered foster care in the window. The clock starts on their first day with an entity after that.
with foster_aid as (
    select * from {{ ref('aid_spans') }}
    where list_id = 'foster_care_aid'
),

-- A move from one foster aid code to another is no new entry.
foster_spans as (
    {{ merged_spans('foster_aid', 'person_id') }}
),

entries as (
    select
        windows.window_id,
        windows.program_id,
        windows.event_end,
        foster_spans.person_id,
        min(case when foster_spans.start_date >= windows.event_start then foster_spans.start_date end) as entry_date,
        min(foster_spans.start_date) >= windows.event_start as is_new_to_foster_care
    from {{ ref('windows') }} as windows
    inner join foster_spans on windows.event_end >= foster_spans.start_date
    where windows.family_id = 'foster_care'
    group by windows.window_id, windows.program_id, windows.event_start, windows.event_end, foster_spans.person_id
)

select
    entries.window_id,
    entries.person_id,
    entries.is_new_to_foster_care,
    min(greatest(entries.entry_date, covered.start_date)) as index_date
from entries
inner join {{ ref('covered_spans') }} as covered
    on entries.program_id = covered.program_id
    and entries.person_id = covered.person_id
    and entries.entry_date <= covered.end_date
    and entries.event_end >= covered.start_date
group by entries.window_id, entries.person_id, entries.is_new_to_foster_care
