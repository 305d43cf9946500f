"""Where the marks of a chart go. The templates draw them as inline SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from p4p.report.statements import Result

RATE_LEFT, RATE_WIDTH = 8, 184
TREND_LEFT, TREND_WIDTH, TREND_TOP, TREND_HEIGHT = 5, 60, 5, 20


@dataclass(frozen=True)
class RateChart:
    top: float
    rate: float
    interval: tuple[float, float] | None
    target: float | None
    peers: list[float]


def rate_chart(result: Result, peers: Sequence[float]) -> RateChart | None:
    """One axis from zero to a round number."""
    if result.rate is None or result.is_scored_as_count:
        return None
    top = _round_up(max(result.rate, float(result.rate_high or 0), float(result.target or 0), *peers))

    def place(value: float) -> float:
        return round(RATE_LEFT + RATE_WIDTH * max(value, 0) / top, 1)

    low, high = result.rate_low, result.rate_high
    return RateChart(
        top,
        place(result.rate),
        None if low is None or high is None else (place(float(low)), place(float(high))),
        None if result.target is None else place(float(result.target)),
        sorted({place(peer) for peer in peers}),
    )


def trend_points(rates: Sequence[float]) -> list[tuple[float, float]]:
    """From zero, so that a small change looks small."""
    if len(rates) < 2:
        return []
    top, step = max(rates) or 1, TREND_WIDTH / (len(rates) - 1)
    return [
        (round(TREND_LEFT + number * step, 1), round(TREND_TOP + TREND_HEIGHT * (1 - rate / top), 1))
        for number, rate in enumerate(rates)
    ]


def _round_up(value: float) -> float:
    if value <= 0:
        return 1
    magnitude = 10.0 ** math.floor(math.log10(value))
    return next(step * magnitude for step in (1, 2, 5, 10) if step * magnitude >= value)
