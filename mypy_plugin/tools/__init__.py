"""`dimtypes check` and `dimtypes lsp`, which run mypy with the plugin and speak only of quantities."""
