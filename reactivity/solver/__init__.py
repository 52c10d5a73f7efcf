"""Stiff kinetics in SIMD lanes. Arrays in, arrays out: this package knows no chemistry."""
