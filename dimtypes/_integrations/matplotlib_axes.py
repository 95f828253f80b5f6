"""Quantities on Matplotlib axes."""
