"""How large an input may be. Each limit lies far above real use; docs/batches.md states them."""

DEEPEST = 40  # groups and lists inside each other
LONGEST_LIST = 10_000
MOST_VALUES = 100_000  # in one case, with its aliases expanded
LONGEST_VALUE = 10_000  # characters
LONGEST_PIECE = 10_000_000  # characters of one case or one line
MOST_COLUMNS = 16_384
LARGEST_WORKBOOK = 200_000_000  # bytes, unpacked
MOST_CELLS = 5_000_000  # in the rectangle that a sheet uses

TOO_DEEP = f"groups and lists are nested more than {DEEPEST} deep"
LIST_TOO_LONG = f"a list may have at most {LONGEST_LIST} entries"
TOO_MANY_VALUES = f"a case may have at most {MOST_VALUES} values, with its aliases expanded"
VALUE_TOO_LONG = f"a value may have at most {LONGEST_VALUE} characters"
PIECE_TOO_LONG = f"a case or a line may have at most {LONGEST_PIECE} characters"
