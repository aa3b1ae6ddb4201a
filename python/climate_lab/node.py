"""Hands work on charts to the TypeScript side: src/workspace/export-step.ts."""

from __future__ import annotations

import json
import os
import subprocess
from pathlib import Path

PROGRAM = Path(__file__).resolve().parents[2] / "dist" / "workspace" / "export-step.js"
PLOTLY_MIME = "application/vnd.plotly.v1+json"


def run_step(step: str, text: str = "", timeout: float | None = None) -> bytes:
    done = subprocess.run(
        [os.environ.get("CLIMATE_LAB_NODE", "node"), str(PROGRAM), step],
        input=text.encode(),
        capture_output=True,
        timeout=timeout,
    )
    if done.returncode != 0:
        raise RuntimeError(done.stderr.decode(errors="replace").strip())
    return done.stdout


def bundles_of(notebook: dict) -> list[dict]:
    """Each rich output's forms, by MIME type."""
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", [])]
    return [output["data"] for output in outputs if "data" in output]


def with_pictures(notebook: dict, timeout: float | None = None) -> dict:
    """The notebook, with a picture for each chart that has none and can be drawn."""
    if all("image/png" in data for data in bundles_of(notebook) if PLOTLY_MIME in data):
        return notebook
    return json.loads(run_step("pictures", json.dumps(notebook), timeout))
