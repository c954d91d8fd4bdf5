"""What all methods share: stability, sway, fixed-end forces, equilibrium and laws. Knows no one method."""
