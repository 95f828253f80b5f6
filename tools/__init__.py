"""The writers of every generated file. Run `python -m tools` in the checkout."""
