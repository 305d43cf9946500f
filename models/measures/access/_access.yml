models:
  - name: access_members
    description: One outpatient site in one access measure.
