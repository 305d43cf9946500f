"""A Spark on loopback, and dbt on it."""

import json
from contextlib import contextmanager

import pytest

from harness.command import ROOT

LOOPBACK = {
    "spark.master": "local[2]",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "ERROR",
    "spark.sql.catalogImplementation": "in-memory",
}
# With so few rows, the time goes to planning and to starting tasks. None of these changes what a query means.
FOR_SMALL_DATA = {
    "spark.driver.memory": "4g",
    "spark.buffer.pageSize": "256k",
    "spark.broadcast.compress": "false",
    "spark.shuffle.compress": "false",
    "spark.hadoop.fs.file.impl": "org.apache.hadoop.fs.RawLocalFileSystem",
    "spark.hadoop.mapreduce.fileoutputcommitter.algorithm.version": "2",
    "spark.hadoop.mapreduce.fileoutputcommitter.marksuccessfuljobs": "false",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.artifact.isolation.enabled": "false",
    "spark.sql.codegen.cache.maxEntries": "10000",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.sql.files.minPartitionNum": "1",
    "spark.sql.leafNodeDefaultParallelism": "1",
    "spark.sql.maxPlanStringLength": "100",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.ui.explainMode": "simple",
}
JAVA = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=400m -XX:+UseSerialGC -Xms4g"


@contextmanager
def session(folder):
    """Its tables are Parquet files, in `folder/SCHEMA.db/TABLE`."""
    from pyspark.sql import SparkSession

    own = {"spark.sql.warehouse.dir": str(folder), "spark.driver.extraJavaOptions": JAVA}
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.chdir(folder)
        spark = SparkSession.builder.config(map=LOOPBACK | FOR_SMALL_DATA | own).getOrCreate()
        try:
            yield spark
        finally:
            spark.stop()


def copy_input(warehouse, spark, folder):
    spark.sql("create schema input")
    for (table,) in warehouse.query("select table_name from information_schema.tables where table_schema = 'input'"):
        path = folder / "input" / table
        path.mkdir(parents=True)
        warehouse.connection.sql(f"from input.{table}").write_parquet(str(path / "rows.parquet"))
        spark.catalog.createTable(f"input.{table}", str(path), "parquet")


def build(folder):
    from dbt.cli.main import dbtRunner

    options = {
        "--project-dir": ROOT,
        "--profiles-dir": ROOT,
        "--target-path": folder / "target",
        "--log-path": folder,
        "--log-level": "none",
        "--log-level-file": "info",
        "--target": "spark",
        "--vars": json.dumps({"input_schema": "input"}),
        "--exclude-resource-type": "test",
    }
    outcome = dbtRunner().invoke(["build", *(str(part) for pair in options.items() for part in pair)])
    failures = [f"{each.node.name}: {each.message}" for each in outcome.result or [] if each.status == "error"]
    assert outcome.success, "\n".join(failures) or outcome.exception
