"""The shipped lists against public references, and against the SQL that reads them."""

import re

import duckdb
import pytest
from harness.command import ROOT, read_csv
from harness.terms import shipped_terms

LISTS = {row["list_id"]: row["standing"] for row in read_csv(ROOT / "seeds" / "code_lists" / "code_lists.csv")}
ENTRIES = read_csv(ROOT / "seeds" / "code_lists" / "code_list_entries.csv")


def test_every_list_has_entries():
    assert {entry["list_id"] for entry in ENTRIES} == LISTS.keys()


def test_every_icd10_entry_matches_a_real_code(shared):
    unmatched = duckdb.execute(
        """
        with entries as (
            select list_id, match_type, replace(code, '.', '') as code, replace(code_end, '.', '') as code_end
            from read_csv($entries, all_varchar = true) where code_system = 'icd10cm'
        ),
        real as materialized (select code from read_csv($real))
        select list_id, code from entries
        where match_type = 'code' and code not in (select code from real)
        union all
        select list_id, code from entries
        where match_type in ('prefix', 'except') and not exists (
            select 1 from real
            where left(real.code, 2) = left(entries.code, 2) and real.code like replace(entries.code, '?', '_') || '%'
        )
        union all
        select list_id, code from entries
        where match_type = 'range' and not (code in (select code from real) and code_end in (select code from real))
        """,
        {
            "entries": str(ROOT / "seeds" / "code_lists" / "code_list_entries.csv"),
            "real": str(shared / "reference" / "icd10cm_union.csv.gz"),
        },
    ).fetchall()
    assert unmatched == []


def test_every_starter_list_in_a_model_is_declared_as_a_need():
    """Otherwise money could rest on it and not be marked provisional."""
    sql = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "models").rglob("*.sql"))
    used = {name for name in re.findall(r"'(\w+)'", sql) if LISTS.get(name) == "starter"}
    declared = {row["need_id"] for row in shipped_terms()["measure_needs"]}
    assert used - declared == set()


@pytest.mark.parametrize("folder", ["core", "measures", "scoring"])
def test_shared_models_name_no_program(folder):
    programs = [row["program_id"] for row in read_csv(ROOT / "seeds" / "programs" / "programs.csv")]
    paths = list((ROOT / "models" / folder).rglob("*.sql"))
    assert paths
    assert [path.name for path in paths if any(name in path.read_text(encoding="utf-8") for name in programs)] == []
