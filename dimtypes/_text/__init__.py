"""Reading and writing quantities as text."""
