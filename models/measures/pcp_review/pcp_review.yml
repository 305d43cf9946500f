models:
  - name: pcp_review_members
    description: One primary care physician, by NPI, in one rate of medical record review.
    config:
      meta:
        grain: [window_id, measure_id, entity_id, person_id]
        gives: members
        families:
          pcp_review:
            name: Medical record review of PCPs
            denominator: Primary care physicians in the input pcp_review with [min_lives] or more assigned lives.
            rates:
              pcp_reviewed:
                name: PCPs whose medical records were reviewed
                numerator: A review within the window.
                attributed_on: stated
              pcp_compliant:
                name: PCPs who passed medical record review
                numerator: A review within the window that scored [passing_percent]% or more.
                attributed_on: stated
            exclusions:
              too_few_lives: has too few assigned lives
            editions:
              '2018': {min_lives: 100, passing_percent: 80}
            options:
              min_lives: The fewest assigned lives with which a physician counts.
              passing_percent: The lowest passing score, in percent.
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VII B
            rulings:
              - Both rates are over all physicians with enough lives, reviewed or not.
              - A row's person_id is the physician's NPI. An entity with no rows in the input has no result.
