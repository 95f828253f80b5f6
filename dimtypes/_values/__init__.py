"""Units, quantities, temperature points and quantity types, as they are at run time."""
