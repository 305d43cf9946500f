models:
  - name: claim_tags
    description: One list that a claim version's diagnoses, ICD procedures or bill type belong to.

  - name: code_list_standing
    description: One code list, and whether money that rests on it is provisional.
    data_tests:
      - grain: {arguments: {columns: [list_id]}}

  - name: code_matches
    description: One list that one observed code belongs to.
    data_tests:
      - grain: {arguments: {columns: [code_system, code, list_id]}}

  - name: drug_matches
    description: One list that one dispensed product belongs to, by its NDC or by whole words of its name.
    data_tests:
      - grain: {arguments: {columns: [ndc_code, drug_name, list_id]}}

  - name: drugs
    description: One product that was dispensed, as an NDC and a name, with all the words known about it.
    data_tests:
      - grain: {arguments: {columns: [ndc_code, drug_name]}}

  - name: events
    description: One list that one service belongs to.

  - name: line_tags
    description: One list that a service's own lines or provider belong to.

  - name: observed_codes
    description: One distinct code that the input uses.
