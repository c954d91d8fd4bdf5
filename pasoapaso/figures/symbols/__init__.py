"""The marks of a structural drawing: supports, loads, arrows and dimension lines."""
