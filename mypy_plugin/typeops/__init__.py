"""Between mypy's types and the operands of the rules."""
