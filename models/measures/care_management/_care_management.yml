models:
  - name: care_management_members
    description: One member whom a care management program contacted, or tried to, in a window.
