-- One entity's score on one item in one period.
select * from {{ ref('score_results') }}
