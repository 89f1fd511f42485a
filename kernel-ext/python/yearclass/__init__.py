"""The command line and the kernel launcher of Yearclass. The science is in the jars; nothing here is API."""

from pathlib import Path

PACKAGE = Path(__file__).parent


class UserError(Exception):
    """Something that the user can put right. Only the message is shown."""
