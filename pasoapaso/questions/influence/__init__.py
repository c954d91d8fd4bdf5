"""Influence lines by Müller-Breslau's principle, a train of loads on them, and the absolute greatest moment."""
