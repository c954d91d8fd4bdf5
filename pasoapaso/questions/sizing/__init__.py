"""The lightest profile within the allowed stresses and deflection, or the check of a given section."""
