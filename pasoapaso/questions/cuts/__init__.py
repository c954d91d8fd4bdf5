"""The internal forces at a section, and one bar of a truss by Ritter's cut."""
