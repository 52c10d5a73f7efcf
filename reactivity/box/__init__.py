"""A scenario or a chamber run, turned into one kind of problem for the solver."""
