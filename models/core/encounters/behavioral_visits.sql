-- One behavioral service that a period counts, other than on a stay's own bill.
{{ config(materialized='view') }}

select * from {{ counted('behavioral_services') }} as services
where setting <> 'stay'
