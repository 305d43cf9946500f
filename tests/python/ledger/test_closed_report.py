import shutil

from p4p.report import write_report


def test_closed_period_offers_no_opportunity(before, after):
    key = {"program_id": "co", "period_id": "sfy2024", "entity_id": "co", "measure_id": "fuh_7"}
    assert [row.gain_amount for row in before.rows("marts.opportunities", **key)] == [200_000]
    (row,) = after.rows("marts.opportunities", **key)
    assert (row.gaps_to_close, row.gain_amount, row.reason) == (None, None, "the period is closed")


def test_statement_of_a_closed_period_lists_its_appeals(after, tmp_path):
    shutil.copy(after.out / "p4p.duckdb", tmp_path)
    page = write_report(tmp_path).parent / "statements" / "co" / "co" / "sfy2024.html"
    text = page.read_text(encoding="utf-8")
    assert "The period is closed." in text
    assert "<b>$150,000.00</b>" in text and "<b>-$0.01</b>" in text and "{{ upheld }}" in text
