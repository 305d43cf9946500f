"""A rule's declaration is checked before dbt reads it, and each shipped rule can be reviewed from its folder."""

import re

import pytest
from harness.command import ROOT

from p4p.declarations.rule_checks import TAKEN_COLUMNS, TAKEN_STEPS, rule_problems
from p4p.declarations.rules import declared_rules
from p4p.init import write_project

FOLDERS = sorted(path for path in (ROOT / "models" / "rules").iterdir() if path.is_dir())


def test_shipped_rules_are_sound_and_say_how_they_pay():
    assert rule_problems(None) == []
    assert [rule_id for rule_id, rule in declared_rules().items() if not rule.declared["how"]] == []


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_rule_has_unit_tests_and_takes_no_column_that_a_users_term_could_hide(folder):
    assert (folder / "unit_tests.yml").exists()
    for path in folder.rglob("*.sql"):
        sql = path.read_text(encoding="utf-8")
        for name in re.findall(r"ref\('(?:results|stakes)'\) }} as (\w+)", sql):
            assert f"{name}.*" not in sql, path.name


def test_the_names_that_are_refused_are_those_that_are_taken(demo):
    columns = {row[0] for table in ("results", "stakes") for row in demo.query(f"describe scoring.{table}")}
    assert columns == TAKEN_COLUMNS - {"term_id", "term_value"}
    sql = (ROOT / "models" / "marts" / "payment_steps.sql").read_text(encoding="utf-8")
    assert set(re.findall(r"\(\d, '(\w+)'", sql)) == TAKEN_STEPS


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("id: sliding_scale", "id: points", 8, "taken by a rule in points/points.yml"),
        ("starts_at: {", "rate: {", 14, "results already has a column"),
        ("starts_at: {", "from: {", 14, "keyword of SQL"),
        ("starts_at: {unit: share", "starts_at: {unit: shares", 14, "did you mean share"),
        ("starts_at: {unit: share", "starts_at: {default: 50, unit: share", 14, "0.80 is 80%"),
        ("full_at: {", "starts_at: {", 15, "is also on line 14"),
        ("gives: payments", "gives: payment", 6, "did you mean payments"),
        ("gives: payments", "gives: scores", 7, "needs `gives: payments`"),
        ("        steps:", "        step:", 16, "did you mean steps"),
        ("parts_earned: {", "earned_amount: {", 18, "every payment has a step of this name"),
    ],
)
def test_a_fault_is_named_by_line(tmp_path, old, new, line, cause):
    write_project(tmp_path)
    path = tmp_path / "rules" / "sliding_scale" / "sliding_scale.yml"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    (problem,) = rule_problems(tmp_path)
    assert (problem.file, problem.row) == (str(path), line)
    assert cause in problem.cause.replace('"', "")
