"""What every package may use: the bundled files, the typeface, Spanish lists and safe writing."""
