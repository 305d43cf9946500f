-- One service that a period counts as a bill for an ED visit.
{{ config(materialized='view') }}

select * from {{ counted('ed_services') }} as services
