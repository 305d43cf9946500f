-- One version of a claim.
{{ config(materialized='view') }}

{{ claim_headers(ref('claim_lines')) }}
