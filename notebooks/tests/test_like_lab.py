"""What JupyterLab shows, the report shows. Both are opened in a browser, and compared."""

import base64
from pathlib import Path
from urllib.parse import quote

from nbformat.v4 import new_markdown_cell, new_raw_cell
from playwright.sync_api import Browser, Page
from support import PATIENCE, png, run_py, succeeds, visit, write_notebook
from test_lab import server  # noqa: F401

FILES = ["my sketch.png", "sub folder/é (1).png", "100%.png"]
ATTACHED = ["Screen Shot 1.png", "b.png", "λ.png"]
TEXTS = [
    "![](attachment:Screen%20Shot%201.png) ![a](<attachment:Screen Shot 1.png>)",
    '<img src="attachment:b.png"> and ![](attachment:λ.png)',
    '<div align="center">\n<img src="attachment:Screen%20Shot%201.png" width=30>\n</div>',
    "![](my%20sketch.png) ![](<my sketch.png>) <img src='./my sketch.png'> ![](100%25.png)",
    "[![$x$][f]](https://example.org)\n\n[f]: <sub folder/é (1).png> 'title'",
    "| $|z|$ | b |\n|---|--:|\n| $\\|p\\|_K$ | $$|a|$$ |\n| a \\| b | `c` |",
    "Text before\na | b\n-|-\nshort\n1 | 2 | surplus\n\nafter",
    "> | $|z|$ |\n> |-|\n> | 1 |\n\n- item\n\n  | $|w|$ |\n  |-|\n  | 2 |",
    "$a<b$ and $c>d$, $a_1 * b_2 * c$, $\\{x\\}$, **$x$** and $x^*$, $y^*$",
    "$$\na\n- b\n+ c\n= d\n$$\n\n- $$e \\\\ f$$\n- g",
    "\\begin{align}a &= b \\\\ c &= d\\end{align} then \\\\(x_1\\\\) and \\\\[y_1\\\\]",
    "$f = \\begin{cases} 1 & \\text{if $x > 0$} \\\\ 0 \\end{cases}$ ends",
    "`$a` and `b$` and $c$, ``d ` $e$``\n\n    $f$",
    "```java\nList<String> $a = b$;\n```\n\n~~~\n$x\n~~~\n\n```unknown\n<b>$y$\n```",
    "It costs $5.\n\nThat costs $6. Or \\\\$7 and \\\\$8.",
    "- [x] done\n- [ ] not\n\n~~gone~~ https://example.org/a_b and run.py",
    "1. one\n   - two\n     - three\n2. four\n\n7) seven\n\nSetext\n---\n\na  \nb\\\nc",
    "### The norm $\\|p\\|$\n\n#not a heading\n\n***\n\na < b & c &lambda; <kbd>Ctrl</kbd>",
    "<details open><summary>More</summary>\n\n*inside* $x$\n\n</details>",
    "<div><b>left open",
    "</div></section></main>closed too often<!-- unseen $x$ -->",
    "<script>document.body.remove()</script><style>main { display: none }</style>\n\nstays",
    "```mermaid\nflowchart LR\n  mesh --> nodes\n```",
]
RAW = "if a <b then <i>c</i> & $d$\n  \\begin{x}"
# The structure, words, formulas, pictures and diagrams of a rendered cell.
OUTLINE = """cells => cells.map(cell => {
  const outline = node => {
    if (node.nodeType == Node.TEXT_NODE) return node.data;
    if (!node.matches || node.matches('.jp-InternalAnchorLink')) return '';
    if (node.matches('mjx-container')) return '<formula>';
    if (node.matches('.mermaid:has(svg), .jp-RenderedMermaid:has(img)')) return '<diagram>';
    if (node.matches('img')) return `<img ${node.naturalWidth}>`;
    if (node.matches('pre')) return `<pre>${node.textContent}</pre>`;
    const inside = [...node.childNodes].map(outline).join('');
    const tag = node.matches('del') ? 's' : node.localName;
    return node.matches('div, span, section') ? inside : `<${tag}>${inside}</>`;
  };
  return outline(cell).replace(/\\s+/g, ' ').replace(/ ?([<>]) ?/g, '$1').trim();
})"""


def test_markdown_and_raw_cells(
    server: dict[str, str],  # noqa: F811
    browser: Browser,
    page: Page,
    tmp_path: Path,
) -> None:
    for width, name in enumerate(FILES, 11):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(png(width))
    attachments = {
        quote(name): {"image/png": base64.b64encode(png(width)).decode()}
        for width, name in enumerate(ATTACHED, 21)
    }
    cells = [new_markdown_cell(text, attachments=attachments) for text in TEXTS]
    notebook = write_notebook(tmp_path / "a.ipynb", *cells, new_raw_cell(RAW))
    done = run_py(notebook, "--output", tmp_path / "out")
    assert succeeds(done) and done.stderr == ""
    visit(page, tmp_path / "out" / "a.html")
    page.locator(".mermaid svg").wait_for()
    *report, _ = page.eval_on_selector_all("main > section", OUTLINE)
    assert page.locator("main > section").last.inner_text().strip() == RAW
    assert page.locator("[data-mml-node=merror]").count() == 0

    lab = browser.new_page(viewport={"width": 1200, "height": 6000})
    lab.set_default_timeout(1000 * PATIENCE / 3)
    lab.goto(f"{server['url']}lab/tree/a.ipynb?token={server['token']}")
    lab.locator(".jp-RenderedMermaid img").wait_for()
    lab.wait_for_function(
        f"""document.querySelectorAll('.jp-MarkdownOutput mjx-container').length
              >= {"".join(report).count("<formula>")}
            && [...document.querySelectorAll('.jp-MarkdownOutput img')].every(
              image => image.naturalWidth)"""
    )
    shown = lab.eval_on_selector_all(".jp-MarkdownOutput", OUTLINE)
    lab.close()
    for text, ours, theirs in zip(TEXTS, report, shown, strict=True):
        assert ours == theirs, text
    assert "<img 0>" not in "".join(report)
