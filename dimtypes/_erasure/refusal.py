"""How the parts of `@erased` say that they cannot do their work."""

from typing import Final

HIDDEN_ADVICE: Final = "Pass each quantity as an argument of its own"
CELSIUS_ADVICE: Final = "a Celsius temperature is a point on a scale, not an SI number. Use `Temperature` and `K`"


class Refusal(Exception):
    """The reason why something cannot be erased. The decorator reports it as a TypeError that names the function."""

    def error(self, function_name: str) -> TypeError:
        return TypeError(f"Cannot erase {function_name}(): {self}")
