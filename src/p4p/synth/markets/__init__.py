"""One market per shipped program."""

from p4p.synth.markets import colorado, massachusetts, puerto_rico

MARKETS = [
    colorado.MARKET,
    massachusetts.MARKET,
    puerto_rico.MARKET,
]
