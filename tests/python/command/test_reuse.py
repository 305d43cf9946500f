"""A change to terms of payment alone is settled on the last warehouse."""

import re
import shutil
from decimal import Decimal

import pytest
from harness.command import ROOT, Warehouse, p4p, write_tables

from p4p.errors import UserError
from p4p.system.resources import Resources


def test_new_target_moves_the_payment_and_reads_no_claim(tmp_path):
    folder, out = tmp_path / "in", tmp_path / "out"
    folder.mkdir()
    for seed in (ROOT / "seeds" / "demo").glob("*.csv"):
        shutil.copy(seed, folder / seed.name.removeprefix("demo_"))
    key = {"program_id": "co_bhip", "period_id": "sfy2024", "entity_id": "1"}
    write_tables(folder, {"incentive_pool": [key | {"pool_amount": 1000}], "pmpm_trend": [key | {"trend": 0}]})
    write_tables(folder, {"qualifiers": [{"program_id": "co_bhip", "qualifier_id": "pmpm_trend", "threshold": 0}]})

    def settle(target):
        write_tables(folder, {"targets": [key | {"measure_id": "fuh_7", "target": target}]})
        options = ["--program", "co_bhip", "--memory", "1GB", "--threads", 1, "--spill-dir", tmp_path]
        done = p4p("run", "--input", folder, "--out", out, *options)
        assert done.returncode == 0, done.stderr
        built = Warehouse(out)
        (payment,) = built.rows("marts.payments", **key, component_id="indicator_2")
        (total,) = built.rows("marts.co_bhip_settlement", **key)
        built.connection.close()
        return done.stderr, payment.earned_amount, total

    first, missed, before = settle(1)
    second, met, after = settle(0)
    assert "rows of medical_claim" in first
    assert "rows of medical_claim" not in second
    share = (after.submission_share + after.corrective_action_share) / 2
    assert (missed, met) == (0, Decimal(200) * share)
    assert after.earned_amount - before.earned_amount == met


def test_table_of_terms_is_read_only_by_its_staging():
    """So that what descends from that model is all that a change of its rows can reach."""
    readers = {
        (path.stem, name)
        for path in (ROOT / "models").rglob("*.sql")
        for name in re.findall(r"terms_table\('(\w+)'", path.read_text("utf-8"))
    }
    assert readers
    assert [model for model, name in readers if model != f"stg_{name}"] == []


def test_memory_must_be_a_size():
    with pytest.raises(UserError, match="not a size"):
        Resources(memory="lots")
