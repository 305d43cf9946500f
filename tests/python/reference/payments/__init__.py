"""Every payment mechanism, one entity at a time, from the manuals and the rulings."""
