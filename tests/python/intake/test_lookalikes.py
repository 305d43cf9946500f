"""An optional column under another name stops the run, where reading it as absent would change results unseen."""

import io

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from harness.intake import Loaded, workbook

from p4p.errors import UserError
from p4p.intake.lookalikes import lookalikes
from p4p.project.tables import declared_tables

ALIKE = {
    ("eligibility", "enrollment_end_date"): "term_date, End Date, TERMDT, EligThru, coverage_to, disenrollment_date, "
    "enrolment_end_dat, enrollment_termnation_date, last_covered_day, effective_to, mco_expiration_dt, valid_until",
    ("eligibility", "death_date"): "DOD, date_of_death, BENE_DEATH_DT, deceased_on",
    ("eligibility", "hospice_flag"): "hospice, hospice_ind",
    ("attribution", "end_date"): "attribution_end_date, pcp_term_date, thru, to_date",
    ("member_group", "start_date"): "effective_date, begin_dt",
    ("medical_claim", "claim_end_date"): "service_to_date, CLM_THRU_DT",
    ("medical_claim", "discharge_date"): "DischDt, date_discharged",
    ("medical_claim", "paid_date"): "adjudication_date, date_paid, check_date",
    ("medical_claim", "claim_status"): "status, clm_stat_cd, payment_status, denied_flag",
    ("medical_claim", "discharge_disposition_code"): "patient_status",
    ("medical_claim", "diagnosis_code_1"): "principal_diagnosis, dx1, icd10_code, diagnosis_code",
    ("medical_claim", "diagnosis_code_12"): "DIAG12, ICD_DGNS_CD12",
    ("medical_claim", "original_claim_id"): "orig_claim_id",
    ("pharmacy_claim", "days_supply"): "day_supply, DAYS_SUPLY_NUM, supply_days",
    ("pharmacy_claim", "ndc_code"): "NDC, ndc11",
    ("targets", "entity_id"): "entity, practice_id, RAE",
    ("targets", "baseline"): "baseline_rate",
    ("submission", "submitted_date"): "date_submitted",
}
UNRELATED = {
    "eligibility": "hospice_end_date, medicare_term_date, card_expiration_date, redetermination_date, file_date, "
    "enrollment_status, member_id, last_name, last_updated, state, vendor, ingest_datetime, gender_code",
    "medical_claim": "procedure_date_1, diagnosis_poa_1, file_name, rendering_tin, plan, "
    "admit_type_code, allowed_amount, drg_code, procedure_code_type, paid_through_date, note, "
    "state, check_number, admitting_diagnosis, admitting_npi",
    "pharmacy_claim": "qty, refills, allowed_amount, prescribing_provider_npi",
    "targets": "note, source, measure_name, baseline_denominator",
}


def found(table, *headings):
    return [column.name for column, _ in lookalikes(declared_tables()[table], headings, {})]


@pytest.mark.parametrize(("table", "column"), ALIKE)
def test_other_names_are_noticed(table, column):
    assert [name for name in ALIKE[table, column].split(", ") if column not in found(table, name)] == []


@pytest.mark.parametrize("table", UNRELATED)
def test_unrelated_names_are_not(table):
    assert [name for name in UNRELATED[table].split(", ") if found(table, name)] == []


def test_end_of_a_span_that_has_its_own_start_is_another_thing():
    assert found("eligibility", "foster_end_date") == ["enrollment_end_date"]
    assert found("eligibility", "foster_end_date", "foster_start_date") == []


def spans(suffix, **more):
    columns = {
        "person_id": "p",
        "birth_date": "1971-08-09",
        "gender": "F",
        "enrollment_start_date": "2020-01-01",
    } | more
    if suffix == "xlsx":
        return {"eligibility.xlsx": workbook({"A": [list(columns), list(columns.values())]})}
    if suffix == "parquet":
        file = io.BytesIO()
        pq.write_table(pa.table({name: [cell] for name, cell in columns.items()}), file)
        return {"eligibility.parquet": file.getvalue()}
    uneven = "(1 row affected)\n" if suffix == "txt" else ""
    return {f"eligibility.{suffix}": f"{','.join(columns)}\n{','.join(columns.values())}\n{uneven}"}


@pytest.mark.parametrize("suffix", ["csv", "txt", "xlsx", "parquet"])
@pytest.mark.parametrize("day", ["2020-06-30", "30JUN20", "22096"])
def test_file_is_refused_with_both_names_and_no_value(tmp_path, suffix, day):
    with pytest.raises(UserError, match=r"column term_date: may be enrollment_end_date\D*$"):
        Loaded(tmp_path, spans(suffix, term_date=day))


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"term_date": "2020-06-30", "enrollment_end_date": ""},
        {"term_date": ""},
        {"term_date": "9999-12-31"},
        {"term_code": "moved", "death_flag": "0"},
    ],
)
def test_file_runs_if_it_has_the_column_or_nothing_could_be_it(tmp_path, more):
    assert Loaded(tmp_path, spans("csv", **more)).rows("eligibility", "person_id") == [("p",)]
