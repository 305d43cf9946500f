"""One market per shipped program."""

from p4p.synth.markets import colorado

MARKETS = [
    colorado.MARKET,
]
