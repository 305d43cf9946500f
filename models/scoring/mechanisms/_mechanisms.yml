models:
  - name: all_targets
    description: One component that earns its funding when every one of its measures meets its target.
