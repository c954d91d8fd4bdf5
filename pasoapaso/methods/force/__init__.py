"""The force method, with the matrix β."""
