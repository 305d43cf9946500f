# What `p4p` records as it loads a folder. Users do not supply these, so they are not declared under sources/.
sources:
  - name: input
    schema: "{{ var('input_schema', 'input') }}"
    database: "{{ var('input_database', target.database or '') }}"
    tables:
      - name: p4p_file
        description: One file or sheet that was read.
        columns:
          - {name: table_name, data_type: string}
          - {name: file_name, data_type: string}
          - {name: read_count, data_type: bigint}
          - {name: rejected_count, data_type: bigint}

      - name: p4p_rejected_row
        description: One row that could not be read, with its first fault.
        columns:
          - {name: table_name, data_type: string}
          - {name: file_name, data_type: string}
          - {name: row_in_file, data_type: bigint}
          - {name: column_name, data_type: string}
          - {name: cause, data_type: string}
          - {name: person_id, data_type: string}
          - {name: program_id, data_type: string}
          - {name: is_adjustment, data_type: boolean}
