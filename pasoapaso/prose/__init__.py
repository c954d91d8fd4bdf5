"""Templates to document nodes: jinja words each step, and this package reads what it wrote."""
