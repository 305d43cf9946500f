models:
  - name: condition_hot_spots
    description: >-
      One row per entity, period, medical group, municipality and condition, counting active severe members.
    config:
      meta:
        grain: [program_id, period_id, entity_id, group_id, municipality, condition_id]
        only_for: {families: [dm_enrollment]}
    columns:
      - name: program_id
        data_type: string
        description: The program.
      - name: period_id
        data_type: string
        description: The period.
      - name: entity_id
        data_type: string
        description: Whoever is paid.
      - name: group_id
        data_type: string
        description: The primary medical group (PMG). Null for members with none.
      - name: group_name
        data_type: string
        description: Its name.
      - name: group_population
        data_type: bigint
        description: Its active members in this entity and period.
      - name: municipality
        data_type: string
        description: Where these members live.
      - name: condition_id
        data_type: string
        description: The condition.
      - name: members
        data_type: bigint
        description: How many they are.
      - name: share_of_group
        data_type: double
        description: Their share of the group's population.
      - name: active_cases
        data_type: bigint
        description: >-
          Those taking part in disease management. Null with no `disease_management` rows for the program.
      - name: interventions
        data_type: bigint
        description: Interventions for them in the period. Null with no `intervention` rows for the program.
      - name: females
        data_type: bigint
        description: Female members.
      - name: males
        data_type: bigint
        description: Male members.
      - name: youngest_age
        data_type: integer
        description: The lowest age on the period's last day.
      - name: average_age
        data_type: decimal(18,6)
        description: The mean age, to one decimal.
      - name: oldest_age
        data_type: integer
        description: The highest age.
