"""A document as a tree of typed nodes, which every back end prints."""
