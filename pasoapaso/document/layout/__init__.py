"""Fitting wide things to the page, from the widths of their nodes: what shrinks, what splits, what shares a row."""
