"""The kernelspec: IJava with the library on its class path and the Vector API switched on."""

import json
import locale
import os
from pathlib import Path

from . import downloads, files
from .paths import BUILT_JAR, JUPYTER_DATA

# The name that IJava and JJava give themselves, so that the course opens on either.
PRIVATE_NAME = "java"
# Another, so that installing replaces no Java kernel of the user's.
INSTALLED_NAME = "chebmesh"
DISPLAY_NAME = "Java (chebmesh)"
JVM_OPTIONS = ["--add-modules=jdk.incubator.vector", "-Dfile.encoding=UTF-8"]
# With line numbers, an import shifts them, and JShell then reloads classes and nulls variables.
COMPILER_OPTIONS = "-g:none"


def write_private(java: str, data_folder: Path = JUPYTER_DATA) -> Path:
    """Writes the kernelspec that only run.py's own Jupyter sees. Returns the kernels folder."""
    folder = data_folder / "kernels" / PRIVATE_NAME
    _write(folder, java, downloads.IJAVA.fetch(), downloads.plotly_script())
    return folder.parent


def private_library() -> Path:
    return files.snapshot(BUILT_JAR, JUPYTER_DATA / "kernels" / PRIVATE_NAME)


def install(java: str, prefix: Path | None) -> Path:
    """Installs a kernel with its own copy of everything, so that it outlives the checkout."""
    from jupyter_core.paths import jupyter_data_dir

    data_folder = prefix.resolve() / "share" / "jupyter" if prefix else Path(jupyter_data_dir())
    folder = data_folder / "kernels" / INSTALLED_NAME
    plotly = downloads.plotly_script()
    files.replace(folder / plotly.name, plotly.read_bytes())
    _write(folder, java, files.snapshot(downloads.IJAVA.fetch(), folder), folder / plotly.name)
    return folder


def _write(folder: Path, java: str, ijava: Path, plotly: Path) -> None:
    # Jupyter restarts a kernel with its old command line, so the jar's name goes in a file.
    class_path = f"{ijava}{os.pathsep}{files.snapshot(BUILT_JAR, folder)}"
    quoted = class_path.replace("\\", "\\\\").replace('"', '\\"')
    arguments = folder / "classpath.args"
    files.replace(arguments, f'-cp "{quoted}"\n'.encode(locale.getpreferredencoding()))
    spec = {
        "argv": [
            java,
            *JVM_OPTIONS,
            f"-Dchebmesh.plotlyjs={plotly}",
            f"@{arguments}",
            "io.github.spencerpark.ijava.IJava",
            "{connection_file}",
        ],
        "env": {"IJAVA_COMPILER_OPTS": COMPILER_OPTIONS},
        "display_name": DISPLAY_NAME,
        "language": "java",
        "interrupt_mode": "message",
    }
    files.replace(folder / "kernel.json", json.dumps(spec, indent=2).encode())
