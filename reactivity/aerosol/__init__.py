"""Secondary organic aerosol (SOA): what condenses, and how much of it a compound makes."""
