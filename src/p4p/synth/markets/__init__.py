"""One market per shipped program."""

from p4p.synth.markets import colorado, puerto_rico

MARKETS = [
    colorado.MARKET,
    puerto_rico.MARKET,
]
