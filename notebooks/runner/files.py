"""Writing and fingerprinting files."""

import hashlib
import os
import time
from contextlib import suppress
from pathlib import Path

WEEK = 7 * 24 * 3600


def replace(path: Path, content: bytes) -> None:
    """Writes the file whole or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def snapshot(jar: Path, folder: Path) -> Path:
    """A copy that is named by its content, so that no jar is replaced under a running kernel.

    Windows forbids that. Other copies of the jar go a week after they were last asked for.
    """
    copy = folder / f"{jar.stem}-{sha256(jar)[:12]}{jar.suffix}"
    if not copy.is_file():
        replace(copy, jar.read_bytes())
    with suppress(OSError):
        copy.touch()
    for other in folder.glob(f"{jar.stem}-*{jar.suffix}"):
        with suppress(OSError):
            if other != copy and other.stat().st_mtime < time.time() - WEEK:
                other.unlink()
    return copy


def sha256(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
