{# True for a window with a measure that declares one of these lists or inputs under `needs`. A core model that few
   measures read does its work for those windows alone. #}
{% macro needs_any(window_id, need_ids) -%}
    {{ window_id }} in (
        select needs.window_id from {{ ref('period_needs') }} as needs
        where needs.need_id in ('{{ need_ids | join("', '") }}')
    )
{%- endmacro %}
