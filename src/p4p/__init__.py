"""File intake and the `p4p` command. Every rule and every dollar is SQL, in the dbt project."""
