"""Hands work on charts and pages to the TypeScript side."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

DIST = Path(__file__).resolve().parents[2] / "dist"
PLOTLY_MIME = "application/vnd.plotly.v1+json"


def run_node(program: str, arguments: list[str], text: str, timeout: float | None = None) -> bytes:
    done = subprocess.run(
        [os.environ.get("CLIMATE_LAB_NODE", "node"), str(DIST / program), *arguments],
        input=text.encode(),
        capture_output=True,
        timeout=timeout,
    )
    if done.returncode != 0:
        raise RuntimeError(done.stderr.decode(errors="replace").strip())
    return done.stdout


def run_step(step: str, text: str = "", timeout: float | None = None) -> bytes:
    return run_node("workspace/export-step.js", [step], text, timeout)


def live_page(notebook: dict, folder: str, name: str) -> str:
    """It comes back in a file, because a kernel may print to the standard output."""
    with tempfile.TemporaryDirectory() as scratch:
        page = Path(scratch, "page.html")
        arguments = [sys.executable, str(folder), name, str(page)]
        run_node("sharing/export-page.js", arguments, json.dumps(notebook))
        return page.read_text(encoding="utf-8")


def bundles_of(notebook: dict) -> list[dict]:
    """Each rich output's forms, by MIME type."""
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", [])]
    return [output["data"] for output in outputs if "data" in output]


def with_pictures(notebook: dict, timeout: float | None = None) -> dict:
    """The notebook, with a picture for each chart that has none and can be drawn."""
    if all("image/png" in data for data in bundles_of(notebook) if PLOTLY_MIME in data):
        return notebook
    return json.loads(run_step("pictures", json.dumps(notebook), timeout))
