"""The movement worked again as a student would, line by line. Only the page needs it."""
