"""`make mutate`: changes one rule of the SQL at a time, and sees whether a test fails. See docs/proof.md."""
