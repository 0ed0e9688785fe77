"""The HTML of a cell's output, in the richest form that works offline."""

import json
from base64 import b64encode
from collections.abc import Callable
from html import escape

from nbconvert.filters import ansi2html
from nbformat import NotebookNode

from . import markdown

PLOTLY = "application/vnd.plotly.v1+json"
PICTURES = ["image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp"]
# In JupyterLab's order of preference.
DRAWN = [
    PLOTLY,
    "text/html",
    "text/markdown",
    "text/vnd.mermaid",
    "text/latex",
    *PICTURES,
    "application/pdf",
    "application/json",
    "text/javascript",
    "application/javascript",
]


def render(output: NotebookNode, warn: Callable[[str], None]) -> str:
    if output.output_type == "stream":
        return text(output.text, error=output.name == "stderr")
    if output.output_type == "error":
        return text("\n".join(output.traceback) or f"{output.ename}: {output.evalue}", error=True)
    # A finished progress bar is an output with nothing in it.
    data = {kind: content for kind, content in output.data.items() if content}
    for kind in DRAWN:
        if kind in data:
            return _drawn(kind, data[kind], output.metadata.get(kind, {}))
    shown = text(data.pop("text/plain")) if "text/plain" in data else ""
    for kind, content in data.items():
        warn(f"an output of the type {kind} cannot be drawn; its source is shown")
        shown += text(content if isinstance(content, str) else json.dumps(content, indent=2))
    return shown


def text(content: str, error: bool = False) -> str:
    kind = "application/vnd.jupyter.stderr" if error else "text/plain"
    return (
        f'<div class="jp-RenderedText" data-mime-type="{kind}">'
        f"<pre>{ansi2html(content)}</pre></div>"
    )


def data_url(kind: str, content: str) -> str:
    """A notebook holds a picture in base 64, but it may hold SVG as text."""
    encoded = b64encode(content.encode()).decode() if "<" in content else "".join(content.split())
    return f"data:{kind};base64,{encoded}"


def _drawn(kind: str, content: object, metadata: dict[str, object]) -> str:
    if kind == PLOTLY:
        figure = json.dumps(content).replace("<", "\\u003c")
        return (
            f'<div class="plot mathjax_ignore"><script type="application/json">{figure}</script>'
            "<noscript>This plot needs JavaScript.</noscript></div>"
        )
    if not isinstance(content, str) or kind == "application/json":
        return markdown.code(json.dumps(content, indent=2, ensure_ascii=False), "json")
    if kind in PICTURES:
        size = [f'{k}="{escape(str(metadata[k]))}"' for k in ("width", "height") if k in metadata]
        return f'<img alt="" src="{escape(data_url(kind, content))}" {" ".join(size)}>'
    match kind:
        case "text/html":
            return content
        case "text/markdown":
            return str(markdown.render(content))
        case "text/vnd.mermaid":
            return markdown.code(content, "mermaid")
        case "text/latex":
            return escape(content)
        case "application/pdf":
            return f'<a download="output.pdf" href="{escape(data_url(kind, content))}">PDF</a>'
        case _:
            script = content.replace("</script", "<\\/script")
            return (
                f"<script>(element => {{\n{script}\n}})(document.currentScript.parentNode)</script>"
            )
