"""The greatest and the least of each internal force, over the combinations."""
