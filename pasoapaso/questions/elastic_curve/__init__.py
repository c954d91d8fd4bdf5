"""The elastic curve of a bar, and its greatest deflection."""
