"""Chamber experiments: a closed box under a constant lamp, beside its measurements."""
