"""Every unit, prefix, quantity and constant, declared once with its clause."""
