"""The stated size limits. Each is checked before the work that it guards."""

TEXT_LENGTH = 20_000
NESTING = 100
DEGREE = 10_000
DIGITS = 10_000
LISTED_ROOTS = 100_000
COMPOSITE_DIGITS = 60
VARIABLES = 26

#: The least integer with more than ``DIGITS`` digits.
TOO_LARGE: int = 10**DIGITS
