"""Text to numbers: expressions, units, parameters and symbols."""
