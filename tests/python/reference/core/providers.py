"""Who gave the care of one day, so that a visit on two forms is one provider's."""

from reference.core.claims import grouped


def providers(lines):
    """The provider of each of one day's lines. An ED visit and other care are never one visit."""
    in_ed = [line for line in lines if line.has("ed_visit")]
    return paired(in_ed) | paired([line for line in lines if line not in in_ed])


def clinician(line, lines):
    """Unstated: a clinic's bill that names nobody belongs to a clinician who billed under that clinic."""
    under_it = [other.rendering for other in lines if other.biller == line.biller and other.names_clinician]
    return line.rendering if line.names_clinician else min(under_it, default=line.biller)


def paired(lines):
    found = {line: clinician(line, lines) for line in lines if not line.claim.is_facility}
    clinicians = set(found.values())
    at_hospital = {found[line] for line in found if line.has("hospital_outpatient_place", "ed_place", "ed_visit")}
    bills = grouped([line for line in lines if line not in found], lambda line: (clinician(line, lines), line.biller))
    taken = set()
    for name, facility in sorted(bills, key=lambda key: (key[0] not in clinicians, key)):
        # Unstated: a facility that names none of the day's clinicians pairs off with one who was at a hospital.
        own = name if name in clinicians - taken else min(at_hospital - taken, default=name)
        own = (name, facility) if own in taken else own  # Two facilities are two providers.
        taken.add(own)
        found |= dict.fromkeys(bills[name, facility], own)
    return found
