"""The stubs that follow from the catalogue and the rules."""
