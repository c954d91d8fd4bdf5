"""The formats that a solution is written in. They print, and decide nothing."""
