"""dimtypes beside bare numbers and other libraries. Run `python -m benchmarks`."""
