"""The hooks for NumPy's functions, methods and operators."""
