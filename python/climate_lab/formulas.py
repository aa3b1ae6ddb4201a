"""Formulas as MathML, which browsers show and print with no script and no network."""

from nbconvert.filters.markdown_mistune import IPythonRenderer


def mathml(latex: str, display: str) -> str:
    """Empty if it cannot be converted. Another Jupyter than ours may lack the converter."""
    try:
        from latex2mathml.converter import convert

        return convert(latex, display=display)
    except Exception:  # The converter's errors have no narrower class in common.
        return ""


class FormulaRenderer(IPythonRenderer):
    def inline_math(self, body: str) -> str:
        return mathml(body, "inline") or super().inline_math(body)

    def block_math(self, body: str) -> str:
        return mathml(body, "block") or super().block_math(body)

    def latex_environment(self, name: str, body: str) -> str:
        latex = f"\\begin{{{name}}}{body}\\end{{{name}}}"
        return mathml(latex, "block") or super().latex_environment(name, body)
