"""Runs a notebook with Jupyter's own client: run_notebook.py KERNEL SOURCE COPY REPORT."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError
from nbconvert import HTMLExporter


def read_cleared(source: Path) -> nbformat.NotebookNode:
    try:
        notebook = nbformat.read(source, as_version=4)
        for cell in notebook.cells:
            if cell.cell_type == "code":
                cell.outputs, cell.execution_count = [], None
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        sys.exit(f"climate-lab: {source} is not a valid notebook: {error}")
    return notebook


def execute(notebook: nbformat.NotebookNode, kernel: str, folder: Path) -> str:
    """Fills in the outputs. Gives what went wrong, or nothing."""
    started = []
    client = NotebookClient(
        notebook,
        kernel_name=kernel,
        record_timing=False,
        resources={"metadata": {"path": str(folder)}},
        on_cell_execute=lambda cell, cell_index: started.append(cell_index),
    )
    try:
        client.execute()
        return ""
    except CellExecutionError as error:
        cause = f"{error.ename}: {error.evalue}"
    except (DeadKernelError, RuntimeError) as error:
        cause = str(error)
    if not started:
        return f"the kernel did not start: {cause}"
    first_line = notebook.cells[started[-1]].source.strip().splitlines()[0]
    return f"cell {started[-1] + 1} (code cell [{len(started)}]) failed:\n  {first_line}\n{cause}"


def to_html(notebook: nbformat.NotebookNode, title: str) -> str:
    exporter = HTMLExporter(
        extra_template_basedirs=[str(Path(__file__).parent)],
        template_name="report",
        exclude_anchor_links=True,
    )
    return exporter.from_notebook_node(notebook, {"metadata": {"name": title}})[0]


def main(kernel: str, source: Path, copy: Path, report: Path) -> None:
    notebook = read_cleared(source)
    fault = execute(notebook, kernel, source.resolve().parent)
    nbformat.write(notebook, copy)
    report.write_text(to_html(notebook, source.stem), encoding="utf-8")
    if fault:
        sys.exit(f"climate-lab: {source}: {fault}")


if __name__ == "__main__":
    try:
        main(sys.argv[1], *map(Path, sys.argv[2:]))
    except OSError as error:
        sys.exit(f"climate-lab: {error}")
