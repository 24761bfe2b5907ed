import warnings

import numpy as np
import pytest

from navlib import Hull, RangeWarning
from navlib.tables import Table, show
from navlib.validity import warn_outside


def test_text_stays_text():
    assert "&lt;b&gt;Ärla" in Table(["<i>"], [["<b>Ärla</b>"]])._repr_html_()


def test_a_result_shows_its_units_for_one_ship_or_many():
    assert "20,412    m³" in repr(Hull(150, 21, 9, 0.72).table())
    assert "100.00 to 200.00 (2 values)" in repr(Hull([100, 200], 21, 9, 0.72).table())


def test_gaps_and_rounding_noise():
    assert [show(np.nan), show(None), show(-1e-9, ".1f")] == ["–", "–", "0.0"]


def test_many_values_out_of_range_give_one_warning_at_the_callers_line():
    ranges = {"x": (np.arange(9), 1, 2), "y": (5, 0, 1), "z": (1, 0, 1)}
    with pytest.warns(RangeWarning) as caught:
        warn_outside("a fit", ranges)
    (warning,) = caught
    assert warning.filename == __file__
    assert str(warning.message).endswith("x is 0 (range 1 to 2); y is 5 (range 0 to 1).")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        warn_outside("a fit", {"z": (0.1 + 0.2, 0, 0.3)})
