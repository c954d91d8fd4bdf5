"""How much the reader takes. docs/limites.md states these figures, and a test keeps the two in step."""

FILE_BYTES = 1_000_000
NESTING = 20
VALUES = 60_000  # scalars, lists and mappings, with aliases expanded
NAME_LENGTH = 30
TITLE_LENGTH = 300
STATEMENT_LENGTH = 10_000
EXPRESSION_LENGTH = 200
EXPRESSION_DEPTH = 20
EXPRESSION_TERMS = 12
ARITHMETIC = 50_000  # numerals, names and signs in all; a function or a power counts as twenty
EXPONENT = 30
SYMBOL_EXPONENT = 8
MAGNITUDE = 30  # powers of ten, up and down
NODES = 1000
BARS = 1000
STATES = 50  # load states and combinations together
LOADS = 5000
LOADS_ON_A_BAR = 50
PARAMETERS = 100
SYMBOLS = 12
SYMBOLIC_GEOMETRY_BARS = 40  # where the coordinates hold more than one symbol
VARIANT_VALUES = 1000
ALL_VARIANT_VALUES = 10_000
CONDITIONS = 50
QUESTIONS = 100
