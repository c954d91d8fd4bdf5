"""A whole method, as small as one can be: a level cantilever, clamped on the left and loaded at its tip."""
