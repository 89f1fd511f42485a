"""Turns a report's parameters into Java assignments. A value is always a literal, never code."""

import re
from collections.abc import Mapping
from difflib import get_close_matches

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell

from yearclass import UserError

DECLARATION = re.compile(r"^\s*(\w+)\s+(\w+)\s*=\s*([^;\n]*)", re.MULTILINE)
NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
WHOLE = re.compile(r"[+-]?\d{1,19}", re.ASCII)
BITS = {"int": 31, "Integer": 31, "long": 63, "Long": 63}


def inject(notebook: NotebookNode, values: Mapping[str, str]) -> None:
    """Adds a cell of assignments after the cell tagged `parameters`."""
    if not values:
        return
    tagged = [at for at, cell in enumerate(notebook.cells) if "parameters" in cell.metadata.get("tags", [])]
    types = declared_types(notebook.cells[tagged[0]].source) if tagged else {}
    for name in values:
        if name not in types:
            known = f"Its parameters are: {', '.join(types)}." if types else "It takes no parameters."
            near = "".join(f" Did you mean {match}?" for match in get_close_matches(name, types, 1))
            raise UserError(f"This report has no parameter '{name}'.{near} {known}")
    source = "\n".join(f"{name} = {literal(name, types[name], value)};" for name, value in values.items())
    notebook.cells.insert(tagged[0] + 1, new_code_cell(source, metadata={"tags": ["injected-parameters"]}))


def declared_types(source: str) -> dict[str, str]:
    return {name: type_of(default) if kind == "var" else kind for kind, name, default in DECLARATION.findall(source)}


def type_of(default: str) -> str:
    text = default.strip().replace("_", "")
    if text in ("true", "false"):
        return "boolean"
    if WHOLE.fullmatch(text.rstrip("lL")):
        return "long" if text[-1] in "lL" else "int"
    return "double" if NUMBER.fullmatch(text) else "String" if text.startswith('"') else "var"


def literal(name: str, kind: str, value: str) -> str:
    text = value.strip()
    if kind == "String":
        return string_literal(value)
    if kind in ("boolean", "Boolean"):
        if text.lower() not in ("true", "false"):
            raise UserError(f"{name} must be true or false, not '{value}'.")
        return text.lower()
    if kind in BITS:
        if not WHOLE.fullmatch(text) or abs(int(text)) >= 2 ** BITS[kind]:
            raise UserError(f"{name} must be a whole number under {2 ** BITS[kind]:,}, not '{value}'.")
        return f"{int(text)}{'L' if kind.lower() == 'long' else ''}"
    if kind in ("double", "Double"):
        if not NUMBER.fullmatch(text) or abs(float(text)) == float("inf"):
            raise UserError(f"{name} must be a number, with a point for decimals, not '{value}'.")
        return repr(float(text))
    raise UserError(f"Declare {name} as a String, int, long, double or boolean to set it from the command line.")


def string_literal(text: str) -> str:
    """Java reads \\u escapes before it finds the end of a string, so ASCII punctuation is written in octal."""
    units = memoryview(text.encode("utf-16", "surrogatepass")[2:]).cast("H")
    return '"' + "".join(escaped(unit) for unit in units) + '"'


def escaped(unit: int) -> str:
    if unit > 127:
        return f"\\u{unit:04x}"
    return chr(unit) if chr(unit).isalnum() or chr(unit) in " ._-/:" else f"\\{unit:03o}"
