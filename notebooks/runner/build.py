"""Builds the notebook jar, when the sources have changed."""

import hashlib
import sys

from . import files, tools
from .paths import BUILT_JAR, LIBRARY_JAR, ROOT, TARGET

STAMP = TARGET / "quick" / "sources.sha256"


def library() -> None:
    sources = _fingerprint()
    if not (BUILT_JAR.is_file() and STAMP.is_file() and STAMP.read_text() == sources):
        STAMP.unlink(missing_ok=True)
        tools.maven("Building the library", "-Dquick", "package")
        STAMP.write_text(sources)
    if not LIBRARY_JAR.is_file() or files.sha256(LIBRARY_JAR) != files.sha256(BUILT_JAR):
        try:
            files.replace(LIBRARY_JAR, BUILT_JAR.read_bytes())
        except OSError as error:
            print(
                f"warning: {LIBRARY_JAR} is not updated ({error.strerror}); a kernel may have it "
                "open. The kernels of run.py use the new library all the same.",
                file=sys.stderr,
            )


def _fingerprint() -> str:
    sources = [ROOT / "pom.xml", *sorted((ROOT / "src" / "main").rglob("*"))]
    listing = [(str(p.relative_to(ROOT)), files.sha256(p)) for p in sources if p.is_file()]
    return hashlib.sha256(repr(listing).encode()).hexdigest()
