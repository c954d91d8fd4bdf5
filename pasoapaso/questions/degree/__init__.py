"""The degree of hyperstaticity, split into external and internal."""
