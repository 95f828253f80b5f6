"""What one word means: symbols, names and their slips."""
