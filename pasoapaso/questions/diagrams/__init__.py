"""The diagrams and the laws: questions whose answer is no number."""
