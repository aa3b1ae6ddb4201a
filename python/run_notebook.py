"""Runs a notebook with Jupyter's own client: run_notebook.py KERNEL SOURCE COPY [SECONDS]."""

from __future__ import annotations

import atexit
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError


def clear_outputs(notebook: nbformat.NotebookNode) -> None:
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None


def read_cleared(source: Path) -> nbformat.NotebookNode:
    try:
        notebook = nbformat.read(source, as_version=4)
        clear_outputs(notebook)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        sys.exit(f"climate-lab: {source} is not a valid notebook: {error}")
    return notebook


def execute(notebook: nbformat.NotebookNode, kernel: str, folder: Path, limit: float | None) -> str:
    """Fills in the outputs, giving each cell `limit` seconds.

    Gives what went wrong, or nothing.
    """
    started = []
    client = NotebookClient(
        notebook,
        kernel_name=kernel,
        record_timing=False,
        # In a checkout, the kernel may first have to compile src.
        startup_timeout=300,
        store_widget_state=False,
        timeout_func=lambda cell: limit,
        resources={"metadata": {"path": str(folder)}},
        on_cell_execute=lambda cell, cell_index: started.append(cell_index),
    )
    try:
        client.execute()
        return ""
    except CellExecutionError as error:
        cause = f"{error.ename}: {error.evalue}"
    except CellTimeoutError:
        reason = f"The cell was stopped at the time limit of {limit:g} s. --timeout sets it."
        cause = f"TimeoutError: {reason}"
        cell = notebook.cells[started[-1]]
        # The kernel's own error would say that somebody had interrupted it.
        cell.outputs = [output for output in cell.outputs if output.output_type != "error"]
        cell.outputs.append(
            nbformat.v4.new_output("error", ename="TimeoutError", evalue=reason, traceback=[cause])
        )
    except (DeadKernelError, RuntimeError) as error:
        cause = str(error)
    if not started:
        # nbclient would clean up a second time, and print a traceback.
        atexit.unregister(client._cleanup_kernel)
        return f"the kernel did not start: {cause}"
    first_line = notebook.cells[started[-1]].source.strip().splitlines()[0]
    return f"cell {started[-1] + 1} (code cell [{len(started)}]) failed:\n  {first_line}\n{cause}"


def main(kernel: str, source: str, copy: str, limit: str | None = None) -> None:
    notebook = read_cleared(Path(source))
    fault = execute(notebook, kernel, Path(source).resolve().parent, limit and float(limit))
    nbformat.write(notebook, copy)
    if fault:
        sys.exit(f"climate-lab: {source}: {fault}")


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except OSError as error:
        sys.exit(f"climate-lab: {error}")
    except KeyboardInterrupt:
        sys.exit(1)
