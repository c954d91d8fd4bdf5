"""Internal forces, drawn on the bars."""
