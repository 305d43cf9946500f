-- One option of one edition, shipped or supplied. One that it does not set comes from its family's edition `default`.
with terms as (
    select * from {{ terms_table('measure_options', is_declared=true) }} as terms
),

editions as (
    select distinct
        family_id,
        edition_id
    from terms
)

select * from terms

union all

select
    defaults.family_id,
    editions.edition_id,
    defaults.option_id,
    defaults.option_value,
    defaults.source_file,
    defaults.source_row,
    defaults.is_supplied
from editions
inner join terms as defaults on editions.family_id = defaults.family_id and defaults.edition_id = 'default'
where not exists (
        select 1 from terms as stated
        where stated.family_id = editions.family_id
            and stated.edition_id = editions.edition_id
            and stated.option_id = defaults.option_id
    )
