"""From key to picture in JupyterLab: lesson 11's main explorer against `interact`."""

import tempfile
from pathlib import Path
from statistics import median

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from tests.support import browser
from tests.support.lessons import ROOT

OURS = "from navlib.views import marginal\nexplorer = marginal.cost_of_parameters()\nexplorer"
THEIRS = f"""import sys; sys.path.insert(0, {str(ROOT)!r})
from IPython.display import Image, display
from ipywidgets import interact
from benchmarks.afresh import afresh
interact(lambda fuel=1.0: display(Image(afresh(explorer, fuel=fuel))), fuel=(0.5, 4, 0.1));
"""
# Resolves with the time from the next key to the frame after a new picture has loaded.
WATCH = """cell => { window.latency = new Promise((done, fail) => {
    const old = cell.querySelector('img').src;
    const look = start => {
        const image = cell.querySelector('img');
        const shown = image && image.src !== old && image.complete;
        requestAnimationFrame(() => shown ? done(performance.now() - start) : look(start));
    };
    cell.addEventListener('keydown', () => look(performance.now()), {capture: true, once: true});
    setTimeout(() => fail('No new picture came.'), 20000);
}); }"""


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        cells = [new_code_cell(OURS), new_code_cell(THEIRS)]
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        nbformat.write(new_notebook(cells=cells, metadata=kernel), scratch / "race.ipynb")
        with (
            browser.server(scratch, "start", scratch) as address,
            browser.offline_page(height=1700) as (page, _),
        ):
            browser.run_notebook(page, address, "race.ipynb")
            times: list[list[float]] = [[], []]
            for _turn in range(15):
                for index, found in enumerate(times):
                    cell = page.locator(".jp-CodeCell").nth(index)
                    page.wait_for_timeout(500)
                    cell.evaluate(WATCH)
                    browser.slider(cell, "fuel").press("ArrowRight")
                    found.append(page.evaluate("window.latency"))
    ours, theirs = map(median, times)
    print(
        f"Key to picture: {ours:.0f} ms against {theirs:.0f} ms, {theirs / ours:.1f} times faster"
    )


if __name__ == "__main__":
    main()
