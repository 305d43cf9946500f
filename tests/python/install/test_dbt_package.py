"""The last commit as a package of another dbt project, whose own names clash with the package's on purpose."""

import json
import os
import shutil

import duckdb
import pytest
import yaml
from harness.command import BIN, ROOT, write_tables
from harness.installing import EARNED, PAYMENTS, plan_tables, run

FLAGS = {"send_anonymous_usage_stats": False, "require_ref_searches_node_package_before_root": True}
INPUT_TABLES = {
    "medical_claim": "claims",
    "eligibility": {"source": "enrollment", "table": "spans"},
    "provider": {"package": "host", "model": "stg_provider"},
    "targets": "targets",
}
FILES = {
    "profiles.yml": "host: {target: dev, outputs: {dev: {type: duckdb, path: host.duckdb, schema: dev, threads: 2}}}",
    "models/sources.yml": "sources: [{name: enrollment, schema: raw, tables: [{name: spans}]}]",
    "models/claims.sql": "{{ config(schema='core') }} select * from raw.lines",
    "models/stg_provider.sql": "{{ config(schema='staging') }} select * from raw.doctors",
    "models/greeting.sql": "select {{ to_cents('1') }} as word",
    "models/earned.sql": "select sum(earned_amount) as total from {{ ref('medicaid_p4p', 'payments') }}",
    "macros/own.sql": (
        "{% macro to_cents(amount) %}'ours'{% endmacro %}"
        "{% macro generate_schema_name(name, node) %}{{ 'host_' ~ (name or 'main') }}{% endmacro %}"
        "{% test grain(model, columns) %}select 'always fails'{% endtest %}"
    ),
}


def configure(folder, flags, **variables):
    project = {"name": "host", "profile": "host", "flags": flags, "vars": {"medicaid_p4p": variables}}
    (folder / "dbt_project.yml").write_text(yaml.safe_dump(project))


def dbt(folder, *arguments, **options):
    settings = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    return run(BIN / "dbt", *arguments, cwd=folder, env=settings, **options)


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    """The project, with the package installed and its raw tables loaded."""
    folder = tmp_path_factory.mktemp("host")
    revision = run("git", "rev-parse", "HEAD", cwd=ROOT).strip()
    packages = yaml.safe_dump({"packages": [{"git": ROOT.as_uri(), "revision": revision}]})
    for name, text in (FILES | {"packages.yml": packages}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    tables = plan_tables()
    write_tables(folder / "seeds", {"targets": tables.pop("targets")})
    renamed = {"medical_claim": "lines", "eligibility": "spans", "provider": "doctors"}
    with duckdb.connect(folder / "host.duckdb") as connection:
        connection.execute("create schema raw")
        for path in write_tables(tmp_path_factory.mktemp("raw"), tables).iterdir():
            connection.read_csv(path, all_varchar=True).create(f"raw.{renamed.get(path.stem, path.stem)}")
    configure(folder, FLAGS, input_schema="raw", input_tables=INPUT_TABLES, programs=["co_bhip"])
    dbt(folder, "deps")
    return folder


@pytest.fixture(scope="module")
def built(host):
    """Only what `earned` needs is selected, so an input that dbt did not know to be upstream would be absent."""
    dbt(host, "build", "--select", "+earned", "greeting", "--indirect-selection", "cautious")
    with duckdb.connect(host / "host.duckdb", read_only=True) as connection:
        yield connection


def test_the_hosts_models_seeds_sources_and_tables_settle_in_one_build(built):
    assert built.sql(PAYMENTS.format("host_p4p_marts")).fetchall() == EARNED
    assert built.sql("from host_main.earned").fetchall() == [(400_000,)]


def test_no_demo_row_is_loaded_or_enabled(built, host):
    assert built.sql("from information_schema.tables where table_name like 'demo%'").fetchall() == []
    manifest = json.loads((host / "target" / "manifest.json").read_text(encoding="utf-8"))
    assert [name for name in manifest["nodes"] if ".demo_" in name] == []


def test_the_host_keeps_its_own_schemas_models_and_macros(built):
    tables = built.sql(
        "select table_schema, table_name from information_schema.tables "
        "where table_schema <> 'raw' and not starts_with(table_schema, 'host_p4p_') order by all"
    )
    assert tables.fetchall() == [
        ("host_core", "claims"),
        ("host_main", "earned"),
        ("host_main", "greeting"),
        ("host_main", "targets"),
        ("host_staging", "stg_provider"),
    ]
    assert built.sql("from host_main.greeting").fetchall() == [("ours",)]


def test_a_setup_that_would_read_the_wrong_rows_is_refused(host, tmp_path):
    folder = shutil.copytree(host, tmp_path / "host", ignore=shutil.ignore_patterns("target", "*.duckdb"))
    (folder / "models" / "stg_provider.sql").unlink()
    (folder / "models" / "claims.sql").unlink()
    (folder / "models" / "stays.sql").write_text("select 1 as id")
    (folder / "models" / "sources.yml").write_text("sources: [{name: input, tables: [{name: pharmacy_claim}]}]")
    configure(folder, {"send_anonymous_usage_stats": False}, input_schema="host_main", input_tables={"goal": "targets"})
    printed = dbt(folder, "build", "--select", "+stg_programs", "host.targets", succeeds=False)
    assert "input_tables.goal is not an input, contract or code-list table" in printed
    assert "model.host.stays hides the one of that name" in printed
    assert "source.host.input.pharmacy_claim hides the one of that name" in printed
    assert "seed.host.targets could be built after it is read" in printed
