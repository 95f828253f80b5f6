"""Dimensions, exponents, factors and kinds: the rules that the runtime and the plugin share."""
