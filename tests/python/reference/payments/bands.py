"""DC primary care's hospital bands around the network's rate."""

from dataclasses import replace
from fractions import Fraction

from .book import NotEligibleError, remembered
from .exact import number
from .ranks import network


@remembered
def network_rate(everyone, measure_id):
    for row in everyone.inputs("targets", measure_id=measure_id):
        return number(row["baseline"])
    results = [entity.result(measure_id) for entity in network(everyone, measure_id)]
    return Fraction(sum(numerator for numerator, _ in results), sum(denominator for _, denominator in results))


def band_pmpm(account, component_id):
    (measure_id,) = account.measures(component_id)
    rate = account.rate(measure_id)
    if rate is None:
        raise NotEligibleError
    average = network_rate(replace(account, entity_id=""), measure_id)
    beaten = [
        number(band["pmpm"])
        for band in account.terms("bands", measure_id=measure_id)
        if (rate - account.rounded_as(measure_id, average * number(band["network_share"])))
        * account.direction(measure_id)
        > 0
    ]
    return max(beaten, default=Fraction(0))
