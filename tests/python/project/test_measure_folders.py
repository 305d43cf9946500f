"""A measure is a folder: it says what it reads and gives, and nothing outside it depends on its name."""

import re
from functools import cache

import pytest
from harness.command import ROOT, read_csv

from p4p.declarations import declared_families
from p4p.project import read_yaml

MEASURES = ROOT / "models" / "measures"
FOLDERS = sorted(path for path in MEASURES.iterdir() if path.is_dir() and path.name != "_results")
CORE_MACHINERY = r"tag_set|code_set_masks|list_bits|mask_columns|program_set_id|known_from|known_through|claim_services"

each_folder = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


@cache
def sql_of(path):
    """The SQL of a model or of a folder's models, without comments."""
    paths = sorted(path.rglob("*.sql")) if path.is_dir() else [path]
    return re.sub(r"(?s)\{#.*?#\}|--[^\n]*", "", "\n".join(each.read_text(encoding="utf-8") for each in paths))


def families_of(folder):
    return {name: family.terms for name, family in declared_families().items() if family.path.parent == folder}


def quoted(sql):
    return set(re.findall(r"'(\w+)'", sql))


def reasons_in(sql):
    """The results of each `case` that ends in a column named for a reason, such as exclusion_reason."""
    reasons, open_cases = set(), []
    for found in re.finditer(r"\bcase\b|\b(?:then|else)\s+'(\w+)'|\bend\b(\)*\s+as \w*(?:reason|exclusion)\b)?", sql):
        if found[0] == "case":
            open_cases.append(set())
        elif found[1] and open_cases:
            open_cases[-1].add(found[1])
        elif open_cases:
            results = open_cases.pop()
            (reasons if found[2] else open_cases[-1] if open_cases else set()).update(results)
    return reasons | set(re.findall(r"'(\w+)' as exclusion_reason", sql))


def lists_needed(terms):
    owners = [owner.get("needs", {}) for owner in [terms, *terms.get("rates", {}).values()]]
    return {
        name for needs in owners for each in [needs, *needs.get("when", {}).values()] for name in each.get("lists", [])
    }


@each_folder
def test_folder_declares_a_family_and_has_unit_tests(folder):
    assert families_of(folder)
    tested = {test["model"] for test in read_yaml(folder / "unit_tests.yml")["unit_tests"]}
    assert tested
    assert tested <= {path.stem for path in folder.glob("*.sql")}


@each_folder
def test_every_exclusion_reason_has_words(folder):
    worded = {reason for terms in families_of(folder).values() for reason in terms.get("exclusions", {})}
    assert reasons_in(sql_of(folder)) - worded == set()


def test_reasons_are_found_in_nested_cases_and_nowhere_else():
    sql = """case when a then 'mild' end as severity,
        coalesce(b, case when c then 'age' when d then case when e then 'hospice' end end) as exclusion_reason"""
    assert reasons_in(sql) == {"age", "hospice"}


@each_folder
def test_every_list_that_is_named_is_a_declared_need(folder):
    lists = {row["list_id"] for row in read_csv(ROOT / "seeds" / "code_lists" / "code_lists.csv")}
    # A list may share its name with a family, a measure, a model or a reason.
    sql = re.sub(r"family_id = '\w+'|'\w+' as \w+|(?:ref|counted)\('\w+'\)|(?:then|else) '\w+'", "", sql_of(folder))
    named = quoted(sql) | set(re.findall(r"\bhas_(?:principal_)?(\w+)", sql))
    needed = {name for terms in families_of(folder).values() for name in lists_needed(terms)}
    assert (named & lists) - needed == set()


@each_folder
def test_folder_reads_no_other_measure_and_no_machinery_of_core(folder):
    others = {path.stem for path in MEASURES.rglob("*.sql") if folder not in path.parents}
    assert set(re.findall(r"(?:ref|counted)\('(\w+)'\)", sql_of(folder))) & others == set()
    assert re.findall(CORE_MACHINERY, sql_of(folder)) == []


@each_folder
def test_family_id_only_picks_the_folders_own_windows(folder):
    own = families_of(folder).keys()
    # A variant's own model picks the variant alone.
    by_model = [{name for name in own if declared_families()[name].model == path.stem} for path in folder.glob("*.sql")]
    assert re.findall(r"case\s+[\w.]*family_id", sql_of(folder)) == []
    for test, ids in re.findall(r"family_id\s+(=|<>|!=|in|not in|like)\s+(\([^)]*\)|'[^']*')", sql_of(folder)):
        patterns = [name.replace("%", ".*") for name in re.findall(r"'([^']*)'", ids)]
        picked = {name for name in declared_families() if any(re.fullmatch(each, name) for each in patterns)}
        assert test in ("=", "in", "like")
        assert picked in [set(own), *filter(None, by_model)]


def test_nothing_outside_a_folder_reads_its_models():
    inside = {path.stem for folder in FOLDERS for path in folder.glob("*.sql")}
    outside = [path for top in ("models", "macros", "tests") for path in (ROOT / top).rglob("*.sql")]
    read = {
        (path.name, name)
        for path in outside
        if path.parent not in FOLDERS
        for name in re.findall(r"ref\('(\w+)'\)", sql_of(path))
        if name in inside
    }
    assert read == set()


def test_core_names_no_family():
    measured = {name for name, family in declared_families().items() if MEASURES in family.path.parents}
    named = {
        (path.name, name)
        for path in (ROOT / "models" / "core").rglob("*.sql")
        for ids in re.findall(
            r"family_id\s+(?:=|<>|in|not in|like)\s+(\([^)]*\)|'[^']*')|('\w+') as family_id", sql_of(path)
        )
        for name in quoted(" ".join(ids)) & measured
    }
    assert named == set()
