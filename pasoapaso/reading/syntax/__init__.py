"""Bytes to a tree of text, and edits that keep the rest of the file as it was."""
