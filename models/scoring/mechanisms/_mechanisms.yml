models:
  - name: all_targets
    description: One component that earns its share of a pool when every one of its measures meets its target.
