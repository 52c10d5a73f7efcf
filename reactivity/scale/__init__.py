"""Doses, NOx conditions, ozone metrics, scales, sensitivity and uncertainty."""
