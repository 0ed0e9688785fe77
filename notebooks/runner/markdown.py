"""Markdown as JupyterLab reads it: GitHub's dialect, with the formulas taken out beforehand."""

import re
from functools import cache

from bs4 import BeautifulSoup
from bs4.element import NavigableString
from markdown_it import MarkdownIt
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from pygments.util import ClassNotFound

_IN_PARAGRAPH = r"(?:(?!\n[ \t]*\n).)"
# Braces hide a dollar sign, as in $x \text{ if $x > 0$}$.
_GROUP = rf"\{{(?:\\.|(?![{{}}\\]){_IN_PARAGRAPH})*\}}"
PROTECTED = re.compile(
    rf"""
    (?P<code> ^[ \t>]*(?P<fence>`{{3,}}(?![^\n]*`)|~{{3,}}) .*? (?:^[ \t>]*(?P=fence)[`~]*|\Z)
            | (?<!`)(?P<ticks>`+)(?!`) {_IN_PARAGRAPH}*? (?<!`)(?P=ticks)(?!`) )
    | \\\\\( {_IN_PARAGRAPH}*? \\\\\)
    | \\\\\[ {_IN_PARAGRAPH}*? \\\\\]
    | \\begin\{{(?P<environment>[a-zA-Z]+\*?)\}} {_IN_PARAGRAPH}*? \\end\{{(?P=environment)\}}
    | (?P<dollar> \\{{1,2}}\$ )
    | (?P<escape> \\[\\`] )
    | \$\$ {_IN_PARAGRAPH}+? \$\$
    | \$ (?: \\\\\$ | \\(?!\\\$). | (?=(?P<group>{_GROUP}))(?P=group)
           | (?!{_GROUP}|[$`\\]){_IN_PARAGRAPH} )+? \$
    | @@\d+@@
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
PLACEHOLDER = re.compile(r"@@(\d+)@@")
# JupyterLab leaves these out. In a report they would restyle or swallow the rest of the page.
DROPPED = "script, style, link, meta, base, title"
UNWRAPPED = "html, head, body, main, header, section, plaintext, xmp, noscript, template"


def render(text: str) -> BeautifulSoup:
    held: list[str] = []

    def hold(found: re.Match[str]) -> str:
        if found["code"] or found["escape"]:
            return PLACEHOLDER.sub(lambda literal: keep(literal[0]), found[0])
        return keep(found[0])

    def keep(piece: str) -> str:
        held.append(piece)
        return f"@@{len(held) - 1}@@"

    html = _parser().render(PROTECTED.sub(hold, text.replace("\r\n", "\n")))
    body = BeautifulSoup(html, "html.parser")
    _put_back(body, held)
    for tag in body.select(DROPPED):
        tag.decompose()
    for tag in body.select(UNWRAPPED):
        tag.unwrap()
    for tag in body.select("*"):
        tag.attrs = {name: value for name, value in tag.attrs.items() if not name.startswith("on")}
    for block in body.select("pre:has(> code[class^=language-])"):
        language = block.select("code")[0]["class"][0].removeprefix("language-")
        block.replace_with(BeautifulSoup(code(block.get_text(), language), "html.parser"))
    return body


def code(source: str, language: str) -> str:
    try:
        lexer = get_lexer_by_name(language)
    except ClassNotFound:
        lexer = get_lexer_by_name("text")
    style = "mermaid" if language == "mermaid" else "highlight"
    lines = highlight(source, lexer, HtmlFormatter(nowrap=True)).removesuffix("\n").split("\n")
    # An element for each line, so that one that wraps on a phone can hang.
    html = "".join(f'<span class="line">{line}\n</span>' for line in lines)
    return f'<div class="{style}"><pre>{html}</pre></div>'


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("gfm-like2", {"alerts": False})
    # Or run.py would be a site in Paraguay.
    assert parser.linkify is not None
    parser.linkify.set({"fuzzy_link": False})
    parser.validateLink = lambda url: not url.lower().startswith("javascript:")  # type: ignore[method-assign]
    return parser


def _put_back(body: BeautifulSoup, held: list[str]) -> None:
    def verbatim(text: str) -> str:
        return PLACEHOLDER.sub(lambda found: held[int(found[1])], text)

    for tag in body.select("*"):
        tag.attrs = {k: verbatim(v) if isinstance(v, str) else v for k, v in tag.attrs.items()}
    for node in body.find_all(string=PLACEHOLDER):
        if type(node) is not NavigableString or node.find_parent(["code", "pre"]):
            node.replace_with(type(node)(verbatim(node)))
            continue
        for at, part in enumerate(PLACEHOLDER.split(node)):
            piece = held[int(part)] if at % 2 else part
            if at % 2 and piece in (r"\$", r"\\$"):
                # In an element of its own, MathJax pairs it with no other.
                node.insert_before(body.new_tag("span", string="$"))
            elif at % 2 and piece.startswith("\\\\"):
                node.insert_before(piece[1:-3] + piece[-2:])
            else:
                node.insert_before(piece)
        node.extract()
