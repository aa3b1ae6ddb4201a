"""Writes what Export to HTML would: write_report.py NOTEBOOK FOLDER_OF_ITS_IMAGES REPORT."""

import sys
from pathlib import Path

import nbformat
from climate_lab.exporters import Html


def main(notebook: Path, folder: Path, report: Path) -> None:
    resources = {"metadata": {"name": notebook.stem, "path": str(folder)}}
    html, _ = Html().from_notebook_node(nbformat.read(notebook, as_version=4), resources)
    report.write_text(html, encoding="utf-8")


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except (OSError, RuntimeError) as error:
        sys.exit(f"climate-lab: {error}")
