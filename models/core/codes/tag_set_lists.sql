-- One list of one combination, and whether it holds the principal diagnosis.
with masks as (
    {% for mask in mask_columns() %}
        select
            tag_set_id,
            {{ loop.index0 }} as mask_number,
            {{ mask }} as mask
        from {{ ref('tag_sets') }}
        where {{ mask }} <> 0
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    masks.tag_set_id,
    bits.list_id,
    bool_or(bits.is_principal) as is_principal
from masks
inner join {{ ref('list_bits') }} as bits on masks.mask_number = bits.mask_number
where (masks.mask & bits.bit_value) <> 0
group by masks.tag_set_id, bits.list_id
