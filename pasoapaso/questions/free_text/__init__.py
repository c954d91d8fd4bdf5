"""An item in the instructor's own words, which is printed and gets no answer."""
