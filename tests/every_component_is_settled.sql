select components.payment_id
from {{ ref('entity_components') }} as components
left join {{ ref('settled_payments') }} as payments on components.payment_id = payments.payment_id
where payments.payment_id is null
