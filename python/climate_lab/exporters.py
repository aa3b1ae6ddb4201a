"""JupyterLab's export menu and Print, with every chart, and without entries that cannot work."""

import copy
import json
import shutil
from pathlib import Path

import nbconvert
import nbformat
from jinja2 import pass_context
from nbconvert.filters.markdown_mistune import MarkdownWithMath
from traitlets import default

from .formulas import FormulaRenderer
from .node import PLOTLY_MIME, bundles_of, live_page, run_step, with_pictures

WIDGET_MIME = "application/vnd.jupyter.widget-view+json"


class WithPictures(nbconvert.Exporter):
    """Charts get their pictures. Controls need a kernel, so they give way to their HTML."""

    def from_notebook_node(self, nb, resources=None, **kw):
        notebook = nbformat.from_dict(with_pictures(copy.deepcopy(nb)))
        bundles = bundles_of(notebook)
        for data in bundles:
            self.choose_forms(data)
        # Given widgets' state, nbconvert would fetch their scripts from the internet.
        if not any(WIDGET_MIME in data for data in bundles):
            notebook.metadata.pop("widgets", None)
        return super().from_notebook_node(notebook, resources, **kw)

    def choose_forms(self, data: dict) -> None:
        if "text/html" in data:
            data.pop(WIDGET_MIME, None)


class OnlyPictures(WithPictures):
    """For formats in which a chart's script is of no use."""

    def choose_forms(self, data: dict) -> None:
        super().choose_forms(data)
        if PLOTLY_MIME in data and "image/png" in data:
            data.pop("text/html", None)


class StillHtml(WithPictures, nbconvert.HTMLExporter):
    """One page that needs no other file, and shows charts as pictures."""

    def __init__(self, **kw):
        own = {
            "extra_template_basedirs": [str(Path(__file__).parents[1])],
            "template_name": "report",
            "exclude_anchor_links": True,
        }
        super().__init__(**own, **kw)

    @pass_context
    def markdown2html(self, context, source):
        renderer = FormulaRenderer(
            escape=False,
            attachments=context.get("cell", {}).get("attachments", {}),
            embed_images=True,
            path=context["resources"]["metadata"].get("path", ""),
            exclude_anchor_links=True,
        )
        return MarkdownWithMath(renderer=renderer).render(source)


class Html(StillHtml):
    """The same with plotly.js inside, so that charts come alive where scripts run."""

    def from_notebook_node(self, nb, resources=None, **kw):
        html, resources = super().from_notebook_node(nb, resources, **kw)
        figures = [data[PLOTLY_MIME] for data in bundles_of(nb) if PLOTLY_MIME in data]
        if figures and not self.sanitize_html:
            script = run_step("plotly", json.dumps(figures)).decode()
            html = html.replace("</head>", f"{script}</head>", 1)
        return html, resources


class LivePage(nbconvert.Exporter):
    """What `climate-lab share` writes. The notebook is run afresh, in a kernel of its own."""

    output_mimetype = "text/html"

    def from_notebook_node(self, nb, resources=None, **kw):
        resources = self._init_resources(resources)
        resources["output_extension"] = ".live.html"
        metadata = resources["metadata"]
        return live_page(nb, metadata.get("path") or ".", metadata["name"]), resources


class Pdf(StillHtml):
    """Printed by the browser. nbconvert's own needs TeX and Pandoc."""

    output_mimetype = "application/pdf"

    @default("enabled")
    def _has_browser(self) -> bool:
        try:
            return bool(run_step("browser"))
        except (OSError, RuntimeError):
            return False

    def from_notebook_node(self, nb, resources=None, **kw):
        html, resources = super().from_notebook_node(nb, resources, **kw)
        resources["output_extension"] = ".pdf"
        return run_step("pdf", html), resources


class Slides(OnlyPictures, nbconvert.SlidesExporter):
    pass


class Markdown(OnlyPictures, nbconvert.MarkdownExporter):
    pass


class NeedsPandoc(OnlyPictures):
    @default("enabled")
    def _has_pandoc(self) -> bool:
        return shutil.which("pandoc") is not None


class AsciiDoc(NeedsPandoc, nbconvert.ASCIIDocExporter):
    pass


class Latex(NeedsPandoc, nbconvert.LatexExporter):
    pass


class Rst(NeedsPandoc, nbconvert.RSTExporter):
    pass


class Withdrawn(nbconvert.Exporter):
    """Takes an entry out of the menu. These would need a template, Qt or Python's Playwright."""

    enabled = False
