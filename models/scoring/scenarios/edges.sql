-- One point near which a rule says that a result may change a payment. Edges only say where to look: the rule itself is
-- then run on the counts on both sides. Each is one of a rate, a numerator, a run of numerators or a percentile rank.
select * from {{ collected('edges', {
    'result_id': 'string',
    'edge_rate': 'double',
    'edge_numerator': 'double',
    'from_numerator': 'double',
    'to_numerator': 'double',
    'edge_percentile': 'double',
    'is_every_rank_an_edge': 'boolean',
}, optional=[
    'edge_rate', 'edge_numerator', 'from_numerator', 'to_numerator', 'edge_percentile', 'is_every_rank_an_edge',
]) }} as given
