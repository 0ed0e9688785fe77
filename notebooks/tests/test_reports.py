"""What a report does with what it cannot draw, and with a notebook that it cannot export."""

import base64
import subprocess
from pathlib import Path

import pytest
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook
from playwright.sync_api import Page
from runner import article, downloads, export, markdown, tools
from runner.errors import RunError
from support import INIT, png, run_py, visit, write_notebook

UNDRAWN = {
    "![far](https://example.invalid/a.png)": "https://example.invalid/a.png",
    "![](lost%20sketch.png)": "lost sketch.png",
    "![](attachment:lost.png)": "lost.png",
    '<iframe src="//example.invalid/applet"></iframe>': "example.invalid/applet",
    '<video controls><source src="lost.mp4"></video>': "lost.mp4",
    '<img src="http://[bad">': "http://[bad",
}
OUTPUTS = [
    "void send(String content, String type) { var data = render(0); data.putData(type, content);"
    " getKernelInstance().getIO().display.display(data); }",
    'display("<script src=\'https://example.invalid/a.js\'></script><b>open", "text/html");',
    'send("bars", "application/x-chart");',
    'display("| $|z|$ |\\n|-|\\n| ![](dot.png) |", "text/markdown");',
    'display("$$a<b$$", "text/latex");',
    'send("graph LR; a --> b", "text/vnd.mermaid");',
    f'send("{base64.b64encode(png(7)).decode()}", "image/png");',
    'System.out.println("<b> $x$ \\u001b[31mred");',
]
Export = tuple[Path, subprocess.CompletedProcess[str]]


@pytest.fixture(scope="module")
def exported(tmp_path_factory: pytest.TempPathFactory) -> Export:
    folder = tmp_path_factory.mktemp("reports")
    (folder / "dot.png").write_bytes(png(5))
    texts = [*UNDRAWN, "```mermaid\nno such <diagram>\n```", "First words."]
    write_notebook(folder / "a.ipynb", *map(new_markdown_cell, texts))
    (folder / "broken.ipynb").write_text("{")
    write_notebook(folder / "b.ipynb", *OUTPUTS)
    tagged = new_markdown_cell("![](dot.png)", metadata={"tags": ["thumbnail"]})
    write_notebook(folder / "c.ipynb", INIT, "Gallery.lune()", tagged)
    write_notebook(folder / "index.ipynb")
    names = ["a", "broken", "absent", "index", "b", "c"]
    done = run_py(*(f"{name}.ipynb" for name in names), "--output", "out", cwd=folder)
    return folder / "out", done


def test_bad_notebooks_stop_no_other_and_get_no_link(exported: Export, page: Page) -> None:
    out, done = exported
    assert done.returncode == 1 and "Traceback" not in done.stderr
    assert "no new report for broken.ipynb, absent.ipynb, index.ipynb" in done.stderr
    visit(page, out / "a.html")
    assert page.locator("a[rel=next]").get_attribute("href") == "b.html"


def test_what_is_not_drawn_shows_its_source_and_is_named(exported: Export, page: Page) -> None:
    out, done = exported
    visit(page, out / "a.html")
    warnings = [line for line in done.stderr.splitlines() if line.startswith("warning: a.ipynb")]
    for cell, (warning, address) in enumerate(zip(warnings, UNDRAWN.values(), strict=True)):
        assert f"cell {cell + 1} (" in warning and address in warning
        assert address in page.locator("main > section").nth(cell).inner_text()
    assert "no such <diagram>" in page.locator("div.not-drawn pre").inner_text()


def test_outputs_of_each_type(exported: Export, page: Page) -> None:
    out, done = exported
    visit(page, out / "b.html")
    _, html, chart, table, latex, diagram, picture, text = page.locator("main > section").all()
    assert "b.ipynb, cell 2" in done.stderr and "b.ipynb, cell 3" in done.stderr
    assert "example.invalid/a.js" in html.locator(".not-drawn").inner_text()
    assert "bars" in chart.locator(".output").first.inner_text()
    assert table.locator("th mjx-container").count() == latex.locator("mjx-container").count() == 1
    assert table.locator("td img").evaluate("image => image.naturalWidth") == 5
    diagram.locator(".mermaid svg").wait_for()
    assert picture.locator("img").evaluate("image => image.naturalWidth") == 7
    assert text.locator(".output").inner_text().strip() == "<b> $x$ red"


def test_the_index_has_a_picture_and_a_sentence_for_any_notebook(
    exported: Export, page: Page
) -> None:
    visit(page, exported[0] / "index.html")
    a, b, c = page.locator(".reports li").all()
    assert a.locator(".picture svg").is_visible() and a.locator("p").inner_text() == "First words."
    assert b.locator("img").is_visible() and b.locator("p").inner_text()
    assert c.locator("img").evaluate("image => image.naturalWidth") == 5


def rendered(text: str, **metadata: str) -> article.Article:
    notebook = new_notebook(cells=[new_markdown_cell(text)], metadata=metadata)
    return article.render(notebook, Path("a.ipynb"), Path("out"), [], hide_code=False)


@pytest.mark.parametrize("stored", ["a b.png", "a%20b.png"])
@pytest.mark.parametrize("text", ["![](attachment:a%20b.png)", '<img src="attachment:a b.png">'])
def test_an_attachment_is_found_in_either_spelling(stored: str, text: str) -> None:
    cell = new_markdown_cell(text, attachments={stored: {"image/png": "AAAA"}})
    report = article.render(new_notebook(cells=[cell]), Path("a.ipynb"), Path("out"), [], False)
    assert 'src="data:image/png;base64,AAAA"' in report.html and not report.warnings


def test_a_long_opening_is_cut_at_a_sentence_and_never_in_a_formula() -> None:
    assert rendered(f"One. Two $a. B {'+ c ' * 60}$ end.").summary == "One."
    assert rendered(f"Let $a {'+ c ' * 60}$ be.").summary == "Let …"
    assert rendered("One.", description="Mine.").summary == "Mine."


@pytest.mark.parametrize("filler", ["\\a", "\\$", "\\\\$", "{a}", "{", "`` ` "])
def test_a_dollar_that_is_never_closed_takes_no_exponential_time(filler: str) -> None:
    assert markdown.render(f"$5 {filler * 200}").get_text().startswith("$5")


def test_a_diagram_shows_its_source_if_mermaid_cannot_be_had(
    monkeypatch: pytest.MonkeyPatch,
) -> None:
    def offline() -> str:
        raise RunError("no network")

    monkeypatch.setattr(downloads, "mermaid_script", offline)
    report = rendered("```mermaid\ngraph LR; a --> b\n```")
    assert not report.has_diagrams and "graph LR; a --&gt; b" in report.html
    assert len(report.warnings) == 1 and "cell 1" in report.warnings[0]


def test_an_unforeseen_fault_stops_no_other_notebook(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture
) -> None:
    def run(path: Path, *_: object) -> NotebookNode:
        return new_notebook(cells=[] if path.stem == "b" else [][0])

    monkeypatch.setattr(export.execute, "execute", run)
    with pytest.raises(RunError, match=r"no new report for a\.ipynb$"):
        export.export([Path("a.ipynb"), Path("b.ipynb")], tmp_path, tools.java(), None, False)
    assert "a.ipynb could not be exported: IndexError" in capsys.readouterr().err
    assert (tmp_path / "b.html").is_file()
