seeds:
  - name: value_set_map
    description: >-
      Which of NCQA's value sets and medication lists make up each list. Your rows for a list replace all of its
      shipped rows.
    config:
      meta: {key: [list_id, part_id, set_name, code_system], replaced_by: [list_id]}
      column_types:
        list_id: string
        part_id: string
        set_name: string
        code_system: string
    columns:
      - name: list_id
        description: The list.
        config: {meta: {required: true, refers_to: code_lists}}
      - name: part_id
        description: >-
          The list is imported only if each of its parts has a set in your workbooks. Sets that share a part are one
          set's names in different editions. A set with no part is added when it is there.
      - name: set_name
        description: The value set or medication list. Case and punctuation do not matter.
        config: {meta: {required: true}}
      - name: code_system
        description: Take only the set's codes of this system, as `code_list_entries` names it.
        config: {meta: {values: [icd10cm, icd10pcs, icd9cm, icd9pcs, hcpcs, modifier, revenue, bill_type, place_of_service, taxonomy, ndc, loinc, cvx]}}
