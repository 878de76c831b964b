import sys

from nxtableau.cli.main import main

sys.exit(main())
