"""What each operation does to dimensions and kinds, and the words for each mistake, for runtime and plugin alike."""
