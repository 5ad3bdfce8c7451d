"""Words for a value that turned up where it should not. Runs none of the value's own code."""
from json import dumps

LONGEST_STRING = 20

LAZY = {"map", "filter", "zip", "reversed"}
KNOWN = {"list", "tuple", "set", "frozenset", "dict", "deque", "generator", "coroutine", "function"}


def describe(value: object) -> str:
    kind = type(value)
    if value is None or kind is bool:
        return repr(value)
    if kind is str and isinstance(value, str):
        shown = value[:LONGEST_STRING] + "…" * (len(value) > LONGEST_STRING)
        return f"the string {dumps(shown, ensure_ascii=False)}"
    if kind is float or (kind is int and isinstance(value, int) and value.bit_length() < 200):
        return f"the number {value}"
    name = kind.__name__[:LONGEST_STRING * 2]
    if name in KNOWN:
        return f"a {name}"
    return f"a {name} object" if name in LAZY else f"an instance of {name}"


def number_or_words(value: object) -> object:
    """1.0 is the value 1 too, as == has it. Past 2**53, JSON would round an integer."""
    if isinstance(value, (int, float)) and type(value) in (int, float) and abs(value) < 2**53:
        return value
    return describe(value)
