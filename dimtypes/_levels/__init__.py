"""Gains, levels and other logarithmic quantities."""
