"""The ledger: closed periods and their appeals, in files that outlive any rebuild. docs/ledger.md has the format."""
