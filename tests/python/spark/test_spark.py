"""The demo and every boundary case, built on DuckDB and on a local Spark from one input: `make test-spark`."""

import json

import pytest
from harness.command import ROOT, Warehouse, p4p, read_csv, write_tables

# The two views are for looking up one member; read whole, one has a row for every person and measure.
VIEWS = {"measure_non_members", "member_timeline"}
MARTS = sorted({path.stem for path in (ROOT / "models" / "marts").rglob("*.sql")} - VIEWS)


@pytest.fixture(scope="module")
def on_duckdb(every_scenarios_tables, tmp_path_factory):
    folder = tmp_path_factory.mktemp("duckdb")
    tables = every_scenarios_tables
    for path in (ROOT / "seeds" / "demo").glob("*.csv"):
        tables[path.stem.removeprefix("demo_")] += read_csv(path)
    done = p4p("run", "--input", write_tables(folder / "input", tables), "--out", folder)
    assert done.returncode == 0, done.stderr
    return Warehouse(folder)


@pytest.fixture(scope="module")
def on_spark(on_duckdb, tmp_path_factory):
    """The folder of Spark's tables, which are Parquet files."""
    from dbt.cli.main import dbtRunner
    from pyspark.sql import SparkSession

    folder = tmp_path_factory.mktemp("spark")
    settings = {
        "spark.master": "local[2]",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.memory": "6g",
        "spark.driver.extraJavaOptions": f"-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dderby.system.home={folder}",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.warehouse.dir": str(folder),
        "spark.sql.catalogImplementation": "in-memory",
        # With so few rows, planning and code generation are nearly all of the time.
        "spark.sql.shuffle.partitions": "1",
        "spark.sql.adaptive.enabled": "false",
        "spark.sql.codegen.wholeStage": "false",
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.chdir(folder)
        spark = SparkSession.builder.config(map=settings).getOrCreate()
        try:
            spark.sql("create schema input")
            for (table,) in on_duckdb.query(
                "select table_name from information_schema.tables where table_schema = 'input'"
            ):
                path = str(folder / f"{table}.parquet")
                on_duckdb.connection.sql(f"from input.{table}").write_parquet(path)
                spark.read.parquet(path).write.saveAsTable(f"input.{table}")
            paths = [
                "--project-dir",
                ROOT,
                "--profiles-dir",
                ROOT,
                "--target-path",
                folder / "target",
                "--log-path",
                folder,
            ]
            options = ["--target", "spark", "--vars", json.dumps({"input_schema": "input"}), "--log-level", "error"]
            outcome = dbtRunner().invoke(["build", "--exclude-resource-type", "test", *options, *map(str, paths)])
            failures = [f"{each.node.name}: {each.message}" for each in outcome.result or [] if each.status == "error"]
            assert outcome.success, "\n".join(failures) or outcome.exception
        finally:
            spark.stop()
    return folder / "marts.db"


@pytest.mark.parametrize("mart", MARTS)
def test_spark_gives_the_same_rows(on_duckdb, on_spark, mart):
    ours, theirs, files = f"from marts.{mart}", "from read_parquet(?)", str(on_spark / mart / "*.parquet")
    assert on_duckdb.query(f"{ours} except all {theirs} limit 5", files) == []
    assert on_duckdb.query(f"{theirs} except all {ours} limit 5", files) == []
