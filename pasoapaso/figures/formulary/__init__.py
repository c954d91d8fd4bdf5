"""The drawings of the formula sheet."""
