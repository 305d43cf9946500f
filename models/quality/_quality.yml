models:
  - name: claim_months
    description: One month of one source of claims for a program's members.

  - name: file_accounts
    description: One input file, with what became of its rows.
    data_tests:
      - grain: {arguments: {columns: [table_name, file_name]}}

  - name: finding_measures
    description: One measure of one period that one finding about the input touches.

  - name: history_gaps
    description: One kind of gap in the months that a window reads.

  - name: history_needs
    description: One kind of claim that a window reads, with the days that it needs.

  - name: input_findings
    description: One finding about the input.

  - name: line_counts
    description: One provider in one file, with the claim lines that stand at the end of the extract.

  - name: rejected_effects
    description: One table's rejected rows that could change a program's results.

  - name: unknown_shares
    description: One count of things that the input names and does not explain.
