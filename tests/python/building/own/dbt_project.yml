name: harbor
vars:
  harbor: {no_care: declined}
  medicaid_p4p: {input_schema: raw}
