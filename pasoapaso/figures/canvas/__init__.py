"""A surface for strokes and labels, in pixels. It knows nothing of structures."""
