"""Matplotlib's backend in a cell, where `show` puts the open figures among the output."""
# mypy: disable-error-code="import"

from matplotlib.backends.backend_agg import FigureCanvasAgg as FigureCanvas
from shedu_cells import show

__all__ = ["FigureCanvas", "show"]
