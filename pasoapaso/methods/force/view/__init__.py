"""What the force method's templates show, and in how much detail: a module for each of them."""

from . import coefficients, figures, imposed, movements, ordinates, primary, products, solved, state, superposition
from .outline import step_numbers
from .table import product_table

__all__ = [
    "coefficients", "figures", "imposed", "movements", "ordinates", "primary", "product_table", "products", "solved",
    "state", "step_numbers", "superposition",
]  # fmt: skip
