"""The browser editor: a local server that reads, edits and solves the text that its page sends."""
