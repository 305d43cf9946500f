models:
  - name: open_access_members
    description: One outpatient site of one entity, and whether it offers open access.
    config:
      meta:
        grain: [window_id, entity_id, person_id]
        gives: members
        families:
          open_access:
            name: Sites with open access
            denominator: The outpatient sites of the entity's network.
            numerator: >-
              The site began open access by the window's last day, and still offers it at the end of the period.
            exclusions:
              open_before_period: the site had open access before the window began
            rates:
              open_access: {name: Sites with open access, attributed_on: stated}

            editions:
              '2017': {new_sites_only: true}
            options:
              new_sites_only: Whether a site that had open access before the window is excluded.

            needs:
              required_inputs: [open_access_answers]

            sources:
              - Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 8
            rulings:
              - To "increase" open access, a site must begin it in the period and still offer it at the end.
              - A row is a site, whose id stands in person_id. A site that serves two entities counts for each.
