"""How a structure can move: its links, degrees, mechanisms and sways."""
