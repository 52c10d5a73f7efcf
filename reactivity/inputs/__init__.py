"""From what a user names (a compound, a city, a mechanism, a file) to checked records."""
