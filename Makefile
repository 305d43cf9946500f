PYTHON ?= python3
BIN := .venv/bin
IN_PARALLEL := --numprocesses 2 --dist loadgroup

.PHONY: setup demo test test-reference test-status mutate test-install test-spark bench lint seeds docs clean

setup: .venv/.installed

.venv/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[dev]'
	touch $@

demo: setup
	$(BIN)/p4p run
	$(BIN)/p4p report

# pytest runs `dbt build`, and with it every dbt test.
test: lint
	$(BIN)/pytest $(IN_PARALLEL)

# Installs what is committed: as a wheel, from git, and as a dbt package.
test-install: setup
	$(BIN)/pytest --install $(IN_PARALLEL)

# The engine against the independent reference, one run for each seed: make test-reference SEEDS="4 5" SIZE=1000
SEEDS ?= 2 3 4
SIZE ?= 500
test-reference: setup
	REFERENCE_SEEDS="$(SEEDS)" REFERENCE_SIZE=$(SIZE) $(BIN)/pytest tests/python/reference

# Settles the demo's input once for each table withheld and each column spoiled.
test-status: setup
	$(BIN)/pytest --status $(IN_PARALLEL)

# Do the tests notice a changed rule? make mutate MUTATE="--count 200 --seed 2", or MUTATE="--id ID"
mutate: setup
	PYTHONHASHSEED=0 PYTHONPATH=tests/python $(BIN)/python -m mutation $(MUTATE)

# Needs Java 17.
test-spark: setup
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[dev,spark]'
	$(BIN)/pytest --spark

bench: setup
	$(BIN)/python benchmark/bench.py $(BENCH)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	P4P_DATABASE=:memory: $(BIN)/sqlfluff lint --processes 2 --disable-progress-bar models tests analyses

seeds: setup
	$(BIN)/python -m p4p.contract.shipped
	$(BIN)/python -m p4p.synth

docs: setup
	$(BIN)/python -m p4p.reference

clean:
	rm -rf target logs p4p.duckdb
