"""Values with an uncertainty. The `uncertainties` package propagates it; this makes its numbers fit into quantities."""
