"""`python -m dimtypes`."""

import sys

from dimtypes._cli.main import main

if __name__ == "__main__":
    sys.exit(main())
