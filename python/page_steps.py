"""Jupyter's part in making a live page: page_steps.py STEP NOTEBOOK OUTPUT FOLDER ARGUMENTS...

If the step fails, OUTPUT says why.
"""

import sys
from pathlib import Path

import nbformat
from run_notebook import clear_outputs, execute


def run(notebook: nbformat.NotebookNode, folder: str, kernel: str, last_cell: str) -> str:
    """The notebook with fresh outputs, and one more cell."""
    notebook.cells.append(nbformat.v4.new_code_cell(last_cell))
    if notebook.nbformat_minor < 5:  # Its cells have no ids.
        del notebook.cells[-1]["id"]
    clear_outputs(notebook)
    fault = execute(notebook, kernel, Path(folder), None)
    if fault:
        raise RuntimeError(fault)
    return nbformat.writes(notebook)


def html(notebook: nbformat.NotebookNode, folder: str, title: str, code: str) -> str:
    """A report's page, as yet without plotly.js."""
    from climate_lab.exporters import StillHtml  # Slow to load, and not needed to run.

    exporter = StillHtml(
        exclude_input=code == "hidden", exclude_input_prompt=True, exclude_output_prompt=True
    )
    page, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": title, "path": folder}})
    return page


def main(step: str, source: str, output: str, *arguments: str) -> int:
    try:
        notebook = nbformat.read(source, as_version=4)
        text, code = {"run": run, "html": html}[step](notebook, *arguments), 0
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        text, code = f"it is not a valid notebook: {error}", 1
    except (OSError, RuntimeError) as error:
        text, code = str(error), 1
    Path(output).write_text(text, encoding="utf-8")
    return code


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(1)
