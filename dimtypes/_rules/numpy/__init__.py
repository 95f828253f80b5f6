"""What NumPy's functions do to dimensions. Nothing here imports NumPy."""
