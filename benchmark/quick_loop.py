"""Times the loop of someone who edits a contract, in dbt starts: the time of `dbt build` on a project of one model."""

import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

from p4p.project import PROJECT_DIR

ROUNDS = 3
ONE_MODEL = {
    "dbt_project.yml": "name: one\nprofile: one\nflags: {send_anonymous_usage_stats: false}",
    "profiles.yml": "one: {target: duckdb, outputs: {duckdb: {type: duckdb, path: one.duckdb}}}",
    "models/one.sql": "select 1 as id",
}
TERM = "fuh_30: {target: 90%}"


def bench_quick_loop(work: Path) -> None:
    """The commands take turns, so that a busy moment of the machine weighs on each alike."""
    for name, text in ONE_MODEL.items():
        (work / name).parent.mkdir(parents=True, exist_ok=True)
        (work / name).write_text(text, encoding="utf-8")
    contract = shutil.copytree(PROJECT_DIR / "examples" / "riverbend_2026", work / "input") / "contracts/riverbend.yml"
    terms = contract.read_text(encoding="utf-8")
    assert TERM in terms
    settings = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    settings["P4P_CACHE_DIR"] = str(work / "cache")

    def seconds(program: str, *arguments: str) -> float:
        started = time.perf_counter()
        command = [str(Path(sys.executable).with_name(program)), *arguments]
        done = subprocess.run(command, cwd=work, env=settings, capture_output=True, text=True, check=False)
        if done.returncode:
            sys.exit(done.stdout + done.stderr)
        return time.perf_counter() - started

    def one_round(out: str) -> dict[str, float]:
        run = ["p4p", "run", "--input", "input", "--program", "riverbend", "--out", out]
        contract.write_text(terms, encoding="utf-8")
        times = {"dbt start": seconds("dbt", "build"), "p4p run": seconds(*run)}
        contract.write_text(terms.replace(TERM, TERM.replace("90%", "50%")), encoding="utf-8")
        times["again, with one term changed"] = seconds(*run)
        return times | {"p4p contract check": seconds("p4p", "contract", "check", "--input", "input")}

    first, *rounds = (one_round(f"out{number}") for number in range(ROUNDS + 1))
    medians = {name: statistics.median(each[name] for each in rounds) for name in first}
    start = medians.pop("dbt start")
    print(f"quick loop, on Riverbend: a dbt start is {start:.1f} s (medians of {ROUNDS})")
    for name, taken in (medians | {"p4p run, once, with an empty cache": first["p4p run"]}).items():
        print(f"  {name}: {taken:.1f} s = {taken / start:.2f} dbt starts", flush=True)
