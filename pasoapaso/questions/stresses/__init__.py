"""Normal and shear stresses at a bar's critical section: Navier and Collignon."""
