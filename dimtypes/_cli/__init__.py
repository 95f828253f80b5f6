"""The `dimtypes` command."""
