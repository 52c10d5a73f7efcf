"""What users do with a scale: product compliance and ozone formation potential."""
