"""Stored results that a later version corrected."""

# (file under stored/, path of the value as a failure prints it) → why the stored value was wrong.
# A path also covers everything under it.
EXCEPTIONS = {}
