"""The mathematics printer: names, numbers, worked lines and matrices as HTML that CSS alone typesets."""
