"""A plane structure that is its own mirror image about a vertical axis: its halves, and the whole from them."""
