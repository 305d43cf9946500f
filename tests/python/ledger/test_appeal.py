"""Appeals against the committed ledger: indicator 1 closed at $0 of $200,000, and was adjusted by $1,250.50."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
from harness import Day
from harness.ledger import contents, on, succeeds, with_version_1

from p4p import warehouse
from p4p.errors import UserError
from p4p.ledger.appeal import Appeal, record_appeal

APPEAL = Appeal("example", "sfy2024", "north", "indicator_1", Decimal(100), "A claim was overlooked")
RECEIVED = Day(2025, 3, 31)
IN_TIME = {"received": RECEIVED, "filed": RECEIVED}
OPTIONS = [
    "--entity",
    "north",
    "--component",
    "indicator_1",
    "--reason",
    "r",
    "--filed",
    RECEIVED,
    "--received",
    RECEIVED,
]


@pytest.fixture
def out(tmp_path):
    return with_version_1(tmp_path)


def test_day_60_is_in_time_and_day_61_needs_a_waiver(out):
    entry, adjusted = record_appeal(out, APPEAL, date(2025, 5, 30), RECEIVED)
    assert (entry["deadline"], adjusted) == ("2025-05-30", Decimal("1350.50"))
    second = replace(APPEAL, reason="Another")
    with pytest.raises(UserError, match="after its deadline of 2025-05-30"):
        record_appeal(out, second, date(2025, 5, 31), RECEIVED)
    assert record_appeal(out, second, date(2025, 5, 31), RECEIVED, accept_late=True)[1] == Decimal("1450.50")


@pytest.mark.parametrize(("amount", "adjusted"), [("-1250.50", 0), ("198749.50", 200_000), ("0", Decimal("1250.50"))])
def test_payment_may_go_to_zero_or_to_its_potential_and_earlier_entries_stay(out, amount, adjusted):
    was = {path: content for path, content in contents(out).items() if path.name != "HEAD"}
    assert record_appeal(out, replace(APPEAL, amount=Decimal(amount)), **IN_TIME)[1] == adjusted
    assert was.items() < contents(out).items()


@pytest.mark.parametrize(
    ("change", "dates", "message"),
    [
        ({"amount": Decimal("-1250.51")}, {}, r"more than the \$1,250.50"),
        ({"amount": Decimal("198749.51")}, {}, "above its potential"),
        ({"reason": " "}, {}, "needs a --reason"),
        ({"period_id": "sfy2025"}, {}, "is not closed"),
        ({"entity_id": "south"}, {}, "no payment to 'south'"),
        ({"component_id": "x"}, {}, "is not one of indicator_1, "),
        ({}, {"filed": RECEIVED - 1}, "before the results were received"),
        ({}, {"filed": date.max}, "in the future"),
        ({}, {"received": date(2024, 6, 29)}, "the period ended on 2024-06-30"),
    ],
)
def test_refusal_says_why_and_writes_nothing(out, change, dates, message):
    was = contents(out)
    with pytest.raises(UserError, match=message):
        record_appeal(out, replace(APPEAL, **change), **IN_TIME | dates)
    assert contents(out) == was


def test_more_than_the_potential_is_paid_when_told(out):
    appeal = replace(APPEAL, amount=Decimal("198749.51"))
    assert record_appeal(out, appeal, **IN_TIME, above_potential=True)[1] == Decimal("200000.01")


def test_repeated_command_does_not_pay_twice(out):
    assert "the payment is $2,250.50" in succeeds(
        on("appeal", out, "example", "sfy2024", *OPTIONS, "--amount", "$1,000")
    )
    assert (
        "already recorded, as entry 3" in on("appeal", out, "example", "sfy2024", *OPTIONS, "--amount", "1000.0").stderr
    )


@pytest.mark.parametrize("amount", ["1.005", "NaN", "1,5"])
def test_amount_is_dollars_and_cents(out, amount):
    assert on("appeal", out, "example", "sfy2024", *OPTIONS, "--amount", amount).returncode == 2


def test_appeal_waits_for_no_other_writer(out):
    with warehouse.locked(out):
        assert "Another p4p command" in on("appeal", out, "example", "sfy2024", *OPTIONS, "--amount", "1").stderr
