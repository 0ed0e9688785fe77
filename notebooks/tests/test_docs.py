"""Runs the Java examples of the README and docs/, each page in a kernel of its own.

The blocks of a page run in order, after `init()`, in an empty folder with a copy of
notebooks/data. A block of another language that is opened with a name, as ```csv pond.csv, is
written there as a file. A comment after an expression with no semicolon is its result, in which
... stands for any text.
"""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest
from runner import paths
from support import INIT, running_kernel, value

BLOCK = re.compile(r"^ *```(\w+) *(\S*)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
LITERAL = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'""")
LOOKS_LIKE_A_RESULT = re.compile(r"\[.*\]|[-+\d.e]*\d\.*|true|false")
PAGES = [
    page
    for page in [paths.ROOT / "README.md", *sorted((paths.ROOT / "docs").glob("*.md"))]
    if "```java" in page.read_text(encoding="utf-8")
]


def cells(block: str) -> Iterator[tuple[str, str | None]]:
    """The block, cut after each line that states a result. Each part comes with that result."""
    lines, start, depth = block.splitlines(), 0, 0
    for end, line in enumerate(lines, 1):
        code = LITERAL.sub(lambda text: "_" * len(text[0]), line).partition("//")[0]
        comment = line[len(code) + 2 :].strip()
        depth += sum(map(code.count, "({[")) - sum(map(code.count, ")}]"))
        goes_on = depth > 0 or "".join(lines[end : end + 1]).lstrip().startswith(".")
        if code.rstrip().endswith((";", "}")) and not goes_on:
            assert not LOOKS_LIKE_A_RESULT.fullmatch(comment), f"drop the semicolon of: {line}"
        elif comment and code.strip() and not goes_on:
            yield "\n".join([*lines[start : end - 1], line[: len(code)].rstrip()]), comment
            start = end
    if start < len(lines):
        yield "\n".join(lines[start:]), None


def says(result: str, shown: str) -> bool:
    pattern = ".*".join(map(re.escape, re.split(r"\.\.\.|…", result)))
    return re.fullmatch(pattern, shown, re.DOTALL) is not None


@pytest.mark.parametrize("manual", PAGES, ids=lambda page: page.stem)
def test_examples_run_and_show_what_they_say(manual: Path, tmp_path: Path) -> None:
    shutil.copytree(paths.NOTEBOOKS / "data", tmp_path / "data")
    blocks = BLOCK.findall(text := manual.read_text(encoding="utf-8"))
    assert sum(language == "java" for language, _, _ in blocks) == text.count("```java")
    wrong = []
    with running_kernel(tmp_path) as (_, client):
        value(client, INIT)
        for language, file, block in blocks:
            if language == "java":
                for code, result in cells(block):
                    shown = value(client, code)
                    if result and not says(result.strip('"'), shown):
                        wrong.append(f"{code.splitlines()[-1]} shows {shown}, not {result}")
            elif file:
                (tmp_path / file).write_text(block, encoding="utf-8")
    assert not wrong, "\n".join(wrong)


def test_results_are_told_from_remarks() -> None:
    block = 'var s = "a // (b"; // a remark\ns.chars() // another\n  .count() // 7\ns.length()'
    first = 'var s = "a // (b"; // a remark\ns.chars() // another\n  .count()'
    assert list(cells(block)) == [(first, "7"), ("s.length()", None)]
    with pytest.raises(AssertionError, match="drop the semicolon"):
        list(cells("x.size(); // 31"))
    assert says("[1.25..., 2]", "[1.2599, 2]")
    assert not says("1.25", "1.2599") and not says("1.26...", "1.2599")
