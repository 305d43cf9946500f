models:
  - name: pcp_review_members
    description: One primary care physician, by NPI, in one rate of medical record review.
