"""The algebra on letters, done by sympy. Import it only where it is needed: loading sympy is slow."""
