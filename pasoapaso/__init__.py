"""Vigas, pórticos y armaduras resueltos paso a paso."""
