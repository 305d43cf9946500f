"""A stay's level of care: from the bed and the bill, and for a general bed from the diagnosis."""

PSYCHIATRIC = ("mental_health_diagnosis", "mental_illness", "self_harm")
SUBSTANCE_USE = ("alcohol_disorder", "opioid_disorder", "other_drug_disorder", "substance_use")


def level_of_care(stay):
    """Unstated: the order of these tests, of which the first that holds decides."""
    in_hospital = not stay.has("nonhospital_bill")
    may_be_residential = not stay.is_acute and stay.has("behavioral_residential_stay", "residential_treatment")
    tests = [
        ("psychiatric", in_hospital and stay.has("psychiatric_bed")),
        ("substance_use", in_hospital and stay.has("detoxification_bed")),
        ("residential", stay.has("residential_bed", "psychiatric_bed", "detoxification_bed")),
        ("residential", may_be_residential and stay.principal(*PSYCHIATRIC, *SUBSTANCE_USE)),
        ("other", stay.has("nonhospital_bill", "rehabilitation_bed")),
        ("medical", stay.has("medical_bed")),
        ("psychiatric", stay.principal(*PSYCHIATRIC)),
        ("substance_use", stay.principal(*SUBSTANCE_USE)),
    ]
    return next((level for level, holds in tests if holds), "medical")
