"""The one error of this program that is the user's to mend."""


class SourceError(Exception):
    """A file from which others are made is wrong. The message names it, and says how."""
