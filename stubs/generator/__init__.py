"""Generates the stubs that follow from the catalogue. Run `python -m stubs.generator` in the checkout."""
