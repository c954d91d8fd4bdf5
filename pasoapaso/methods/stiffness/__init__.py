"""The stiffness method as it is done by hand: K by unit movements, and again as Bᵗ k B."""
