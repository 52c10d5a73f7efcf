"""Species, reactions, rate laws, photolysis and the compound catalogue."""
