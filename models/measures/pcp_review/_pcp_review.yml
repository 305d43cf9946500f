models:
  - name: pcp_review_members
    description: One primary care physician, by NPI, in one rate of medical record review.
    config:
      meta:
        grain: [window_id, measure_id, entity_id, person_id]
        gives: members
        families:
          pcp_review:
            name: PCPs whose medical records were reviewed
            rates:
              pcp_reviewed: {name: PCPs whose medical records were reviewed, attributed_on: stated}
              pcp_compliant: {name: PCPs who passed medical record review, attributed_on: stated}
            editions:
              '2018': {min_lives: 100, passing_percent: 80}
