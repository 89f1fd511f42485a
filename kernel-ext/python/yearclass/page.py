"""An executed notebook as one HTML file that needs no network and runs no script."""

from collections.abc import Mapping, Sequence
from html import escape

import mistune
from nbformat import NotebookNode

FOOT_TAG = "yearclass-foot"

STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #222; max-width: 900px; margin: 2em auto; padding: 0 1em }
h2 { margin-top: 1.8em }
table { border-collapse: collapse; font-size: 13px; margin: 0.6em 0; font-variant-numeric: tabular-nums }
th, td { padding: 0.2em 0.7em; border-bottom: 1px solid #e4e6e8; text-align: left; vertical-align: top }
th { border-bottom-color: #888 }
pre { font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
details.code pre { background: #f5f6f7; padding: 0.7em }
summary { color: #555; font-size: 13px; cursor: pointer }
img { max-width: 100%; height: auto }
.serious { border: 2px solid #D55E00; background: #fbefe6; padding: 0 1em; margin: 1em 0 }
footer { margin-top: 3em; border-top: 1px solid #888 }
"""


def render(notebook: NotebookNode, title: str, facts: Mapping[str, str], warnings: Sequence[Sequence[str]]) -> str:
    foot = [cell for cell in notebook.cells if FOOT_TAG in cell.metadata.get("tags", [])]
    body = "\n".join(render_cell(cell) for cell in notebook.cells if cell not in foot)
    heading, end, rest = body.partition("</h1>") if body.startswith("<h1") else ("", "", body)
    body = heading + end + render_warnings(warnings) + rest
    rows = "".join(f"<tr><td>{escape(name)}</td><td>{escape(value)}</td></tr>" for name, value in facts.items())
    provenance = "".join(render_output(output) for cell in foot for output in cell.outputs)
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title><style>{STYLE}</style></head>
<body><main>
{body}
</main><footer><h2>How this report was made</h2><table>{rows}</table>{provenance}</footer></body></html>
"""


def render_warnings(warnings: Sequence[Sequence[str]]) -> str:
    """The serious ones in full, and the number of the others, which stand beside their results."""
    serious = "".join(f"<li>{escape(message)}</li>" for severity, _, message in warnings if severity == "serious")
    others = sum(severity == "warning" for severity, _, _ in warnings)
    lead = "<p><strong>Serious. Do not use these results as they stand.</strong></p>"
    box = f'<div class="serious">{lead}<ul>{serious}</ul></div>'
    count = f"{others} {'other ' if serious else ''}warning{'' if others == 1 else 's'}"
    return (box if serious else "") + (f"<p>This report has {count}, listed in warnings.csv.</p>" if others else "")


def render_cell(cell: NotebookNode) -> str:
    if cell.cell_type == "markdown":
        source = cell.source
        for name, bundle in cell.get("attachments", {}).items():
            kind, content = next(iter(bundle.items()))
            source = source.replace(f"attachment:{name}", f"data:{kind};base64,{content}")
        return str(mistune.html(source))
    if cell.cell_type != "code":
        return f"<pre>{escape(cell.source)}</pre>"
    code = f'<details class="code"><summary>Code</summary><pre>{escape(cell.source)}</pre></details>'
    return code + "".join(render_output(output) for output in cell.outputs)


def render_output(output: NotebookNode) -> str:
    data = output.get("data", {})
    text = data.get("text/plain") or output.get("text") or output.get("evalue", "")
    if "text/html" in data:
        return str(data["text/html"])
    if "image/png" in data:
        size = output.get("metadata", {}).get("image/png", {})
        sizes = "".join(f' {side}="{int(size[side])}"' for side in ("width", "height") if side in size)
        return f'<div><img alt="{escape(text)}"{sizes} src="data:image/png;base64,{escape(data["image/png"])}"></div>'
    if "text/markdown" in data:
        return str(mistune.html(data["text/markdown"]))
    return f"<pre>{escape(text)}</pre>" if text else ""
