"""What a calculation is made of: worked lines, equations and matrices, and the steps that hold them."""
