import shutil

import pytest
from hypothesis import HealthCheck, settings

# Seeded and quick, with no deadline that a busy machine could miss.
settings.register_profile(
    "monier",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("monier")


@pytest.fixture(scope="module")
def browser():
    """Not for the whole run: while Playwright runs, no other test can start an event loop."""
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("the browser tests need chromium on the PATH")
    api = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright")
    quiet = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=quiet)
