"""What the plugin says, and how it rewords what mypy says."""
