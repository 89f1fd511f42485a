import sys

from yearclass.cli import main

sys.exit(main())
