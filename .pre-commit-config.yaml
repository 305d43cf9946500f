# Every hook runs from .venv, which `make setup` creates, so none needs the network.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types: [python]
      - id: mypy
        name: mypy
        entry: .venv/bin/mypy
        language: system
        files: ^(src|benchmark)/.*\.py$
        pass_filenames: false
      - id: sqlfluff
        name: sqlfluff
        entry: "env P4P_DATABASE=:memory: .venv/bin/sqlfluff lint --disable-progress-bar"
        language: system
        files: ^(models|tests|analyses)/.*\.sql$
        require_serial: true
      - id: reference-pages
        name: reference pages are current
        entry: .venv/bin/python -m p4p.reference
        language: system
        files: ^(docs|models|seeds)/.*\.(md|yml|csv)$
        pass_filenames: false
      - id: no-warehouse
        name: no warehouse or extract
        entry: These files may hold member data. Keep them out of the repository.
        language: fail
        files: \.(duckdb|parquet|xlsx)$
