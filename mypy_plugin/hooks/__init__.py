"""The hooks, with one module for each feature."""
