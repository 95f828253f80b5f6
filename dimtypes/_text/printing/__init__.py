"""From units and numbers to text."""
