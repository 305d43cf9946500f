models:
  - name: movable_results
    description: One result that a paid period scores, and how far it could move.
    config: {meta: {grain: [result_id]}}

  - name: trial_counts
    description: One number of closed gaps at which a fixed target, level or point may be reached.
    config: {meta: {may_repeat: true}}

  - name: trials
    description: One result as it would be with some gaps closed, with its rank and band.
    config: {meta: {grain: [result_id, closed]}}

  - name: target_trials
    description: One trial's dollars in a component that pays for targets met.
    config: {meta: {grain: [result_id, closed]}}

  - name: level_trials
    description: One trial's dollars in a component that pays the highest level reached.
    config: {meta: {grain: [result_id, closed]}}

  - name: point_trials
    description: One trial's dollars in a component that pays for points.
    config: {meta: {grain: [result_id, closed]}}

  - name: pmpm_trials
    description: One trial's dollars in one payment by tier, band or improvement.
    config: {meta: {grain: [result_id, closed, payment_id]}}

  - name: bonus_trials
    description: One trial's dollars in one bonus that rests on rank.
    config: {meta: {grain: [result_id, closed, payment_id]}}

  - name: trial_payments
    description: One trial's change to one payment, after gates, qualifiers and rounding.
    data_tests:
      - grain: {arguments: {columns: [result_id, closed, payment_id]}}

  - name: peer_trial_counts
    description: One number of closed gaps at which a result may pass a peer or cross the edge of a band.
    config: {meta: {may_repeat: true}}
