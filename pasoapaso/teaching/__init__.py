"""What instructors and students do around a solution: exams, new problems, practice and marking."""
