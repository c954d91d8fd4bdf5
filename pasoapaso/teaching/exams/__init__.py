"""One exercise becomes an exam: a different problem for each student, with its solution and a key."""

from .class_list import Student, load_class_list, read_class_list
from .exam import Exam, make_exam
from .folder import earlier_deal, save_exam

__all__ = ["Exam", "Student", "earlier_deal", "load_class_list", "make_exam", "read_class_list", "save_exam"]
