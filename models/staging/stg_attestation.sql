-- One row of the input table `attestation`.
select * from {{ input_table('attestation', demo=false) }} as input_rows
