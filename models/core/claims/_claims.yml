models:
  - name: claim_chains
    description: One claim that names another, with the first claim of its chain.
    data_tests:
      - grain: {arguments: {columns: [claim_id]}}

  - name: claim_codes
    description: >-
      One diagnosis, ICD procedure or bill type of a claim version: the codes that belong to the whole claim.

  - name: claim_lines
    description: One line of one version of a claim.
    data_tests:
      - grain: {arguments: {columns: [version_id, claim_line_number]}}

  - name: claim_problems
    description: One claim whose identity or chain makes no sense.

  - name: claim_rows
    description: One claim row that was not deleted.

  - name: claim_rules
    description: One status and source of claim that a period counts, and the day as of which it reads them.
    data_tests:
      - grain: {arguments: {columns: [period_key, claim_status, claim_source]}}

  - name: claim_versions
    description: One state of a claim, with the days on which it was the last word in its chain.
    data_tests:
      - grain: {arguments: {columns: [version_id]}}

  - name: claims
    description: One version of a claim.
    data_tests:
      - grain: {arguments: {columns: [version_id]}}

  - name: claims_horizon
    description: The one day through which the input holds paid claims.

  - name: line_codes
    description: One code that belongs to a single claim line, the provider's specialties included.

  - name: pharmacy_versions
    description: One state of a pharmacy claim line, with the days on which it was the last word.
    data_tests:
      - grain: {arguments: {columns: [claim_id, claim_line_number, person_id, known_from]}}
