"""Runs a workload in NumPy, in a JVM or in a fresh kernel, and returns its time and its results."""

import csv
import math
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from runner import paths, tools

HERE = Path(__file__).resolve().parent
BUILD = paths.TARGET / "benchmark"
VECTORS = "--add-modules=jdk.incubator.vector"
METHODS = ("AFP", "DLP", "PLP", "LS")


@dataclass(frozen=True)
class Run:
    seconds: float
    constants: dict[str, float]


def python(script: str, *arguments: str, threads: int) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, HERE / script, *arguments],
        env={**os.environ, "OPENBLAS_NUM_THREADS": str(threads)},
        capture_output=True,
        text=True,
        check=True,
    )


def baseline(threads: int, degrees: str, domains: str) -> Run:
    done = python("baseline.py", degrees, domains, threads=threads)
    rows = csv.DictReader(done.stdout.splitlines())
    constants = {f"{r['domain']} {r['degree']} {m}": float(r[m]) for r in rows for m in METHODS}
    return Run(float(done.stderr), constants)


def java(options: list[str], main: str, *arguments: str) -> str:
    jars = (BUILD / "classpath.txt").read_text().strip()
    classpath = os.pathsep.join([str(BUILD / "classes"), str(paths.LIBRARY_JAR), jars])
    command = [tools.java(), "-XX:+IgnoreUnrecognizedVMOptions", *options, "-cp", classpath]
    done = subprocess.run([*command, main, *arguments], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{main} {' '.join(arguments)} failed:\n{done.stderr}")
    return done.stdout


def workload(options: list[str], *arguments: str) -> dict[str, float]:
    return numbers(java(options, "org.chebmesh.benchmark.Workloads", *arguments))


def numbers(printed: str) -> dict[str, float]:
    return {name: float(value) for name, value in csv.reader(printed.splitlines())}


def warm(options: list[str], degrees: str, domains: str) -> Run:
    results = workload(options, "study", degrees, domains)
    return Run(results.pop("seconds"), results)


def minimax_baseline(threads: int) -> Run:
    done = python("minimax.py", "50", threads=threads)
    rows = csv.DictReader(done.stdout.splitlines())
    return Run(
        float(done.stderr), {f"{r['domain']} 50": math.exp(float(r["log_lower"])) for r in rows}
    )


def minimax(options: list[str]) -> tuple[Run, Run]:
    """Warm, and the first run in its JVM."""
    results = numbers(java(options, "org.chebmesh.benchmark.MinimaxBenchmark", "50"))
    seconds, first = results.pop("seconds"), results.pop("first seconds")
    norms = {name: math.exp(logarithm) for name, logarithm in results.items()}
    return Run(seconds, norms), Run(first, norms)


def fresh_kernel(*, with_init: bool) -> Run:
    """The paper's sweep, sent the moment that init() returns."""
    from jupyter_client.manager import KernelManager
    from runner import execute

    name, specs = execute.private_kernel(tools.java())
    manager = KernelManager(kernel_name=name, kernel_spec_manager=specs)
    manager.start_kernel(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    client = manager.client()
    printed: list[str] = []

    def cell(code: str) -> float:
        start = time.perf_counter()
        reply = client.execute_interactive(
            code, output_hook=lambda message: printed.append(message["content"].get("text", ""))
        )
        if reply["content"]["status"] != "ok":
            sys.exit(f"{code} failed: {reply['content']}")
        return time.perf_counter() - start

    try:
        client.start_channels()
        client.wait_for_ready(120)
        set_up = cell("org.chebmesh.notebook.Notebook.init();")
        seconds = cell("var table = Study.of(Gallery.paper()).run();")
        printed.clear()
        cell(
            "System.out.print(table.stream().map(r -> r.getString(0) + ' ' + r.getInt(2) + ' '"
            " + r.getString(1) + ',' + r.getDouble(3)).collect(Collectors.joining(\"\\n\")));"
        )
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    total = set_up + seconds if with_init else seconds
    return Run(total, numbers("".join(printed)))
