"""Numbers, linear systems and the worked-line record. Knows nothing of structures."""
