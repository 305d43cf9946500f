-- One row of the input table `attestation`.
select * from {{ input_table('attestation') }} as input_rows
