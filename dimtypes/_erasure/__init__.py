"""`@erased`: running a checked function on plain SI numbers."""
