"""Other libraries. Each is imported only when a value calls for it."""
