"""From text to units and values."""
