import duckdb
from harness.command import ROOT, p4p

from p4p.intake import load_folder
from p4p.synth import write_parquet
from p4p.synth.output import write_demo_seeds


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_demo_seeds_are_the_generators_and_stay_small(tmp_path):
    write_demo_seeds(tmp_path)
    shipped = contents(ROOT / "seeds" / "demo")
    assert [name for name, data in contents(tmp_path).items() if shipped.get(name) != data] == [], "run `make seeds`"
    assert shipped.keys() == contents(tmp_path).keys()
    assert sum(map(len, shipped.values())) < 4_000_000


def test_a_seed_always_gives_the_same_files(tmp_path):
    for name, seed in [("a", 1), ("b", 1), ("c", 2)]:
        write_parquet(200, seed, tmp_path / name)
    assert contents(tmp_path / "a") == contents(tmp_path / "b") != contents(tmp_path / "c")


def test_output_is_valid_input_and_is_never_overwritten(tmp_path):
    assert p4p("synth", "--members", 301, "--seed", 3, "--to", tmp_path).returncode == 0
    connection, notices = duckdb.connect(), []
    load_folder(connection, tmp_path, notices.append)
    assert notices == []
    assert connection.sql("select count(distinct person_id) from input.eligibility").fetchall() == [(301,)]
    assert "is not empty" in p4p("synth", "--members", 5, "--to", tmp_path).stderr


def test_output_is_as_untidy_as_real_claims(tmp_path):
    write_parquet(2000, 1, tmp_path)
    connection = duckdb.connect()
    load_folder(connection, tmp_path, print)
    messes = {
        "medical_claim": [
            "paid_amount < 0",
            "claim_start_date is null",
            "diagnosis_code_1 like '% %'",
            "data_source = 'plan'",
            "admission_date < claim_start_date - 3660",
            "revenue_center_code = '0171'",
            "revenue_center_code = '0450' and claim_line_start_date > claim_start_date",
            "hcpcs_code = '99238' and place_of_service_code is null",
        ],
        "pharmacy_claim": ["days_supply = 999", "days_supply < 0"],
        "eligibility": ["birth_date is null"],
    }
    for table, conditions in messes.items():
        for condition in conditions:
            assert connection.sql(f"from input.{table} where {condition}").fetchall(), condition
