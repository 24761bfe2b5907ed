import os

import pytest

from tests.support import browser


@pytest.fixture(scope="module")
def chromium():
    if not browser.find_chromium():
        reason = "No Chromium on PATH. Install it, or name a browser in the variable CHROMIUM."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture
def page(chromium, request):
    with browser.offline_page(*getattr(request, "param", ())) as (page, refused):
        yield page
    assert refused == []
