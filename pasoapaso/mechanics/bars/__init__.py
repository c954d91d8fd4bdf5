"""One bar on its own: its axes, its loads, its tables and its laws."""
