"""The file's keys, each turned into its part of the model."""
