"""Drives the page as a user would."""

from urllib.parse import quote, urlencode

from tools.environment import chromium_on_path

DESKTOP = {"width": 1280, "height": 720}
PHONE = {"width": 390, "height": 844}


def launch(playwright, *arguments):
    return playwright.chromium.launch(executable_path=chromium_on_path(), args=["--disable-quic", *arguments])


def address(topic="solve", **params):
    return f"#{topic}?{urlencode(params, quote_via=quote)}"


def wait_for_state(page, state="ready", timeout=60_000):
    page.locator(f"html[data-state={state}]").wait_for(state="attached", timeout=timeout)


def go(page, topic="solve", **params):
    """Follow a link within the page, and wait for the answer."""
    page.evaluate(
        """async (hash) => {
            if (location.hash === hash) return;
            const changed = new Promise((done) => addEventListener("hashchange", done, { once: true }));
            location.hash = hash;
            await changed;
            await new Promise((done) => setTimeout(done));
        }""",
        address(topic, **params),
    )
    wait_for_state(page)


def type_problem(page, polynomial, modulus):
    page.get_by_label("Polynomial").fill(polynomial)
    page.get_by_label("Modulus").fill(modulus)
    wait_for_state(page)


def count(page):
    return page.get_by_test_id("answer").get_attribute("data-count")


def choose(page, menu, item):
    page.locator("summary", has_text=menu).click()
    page.get_by_role("button", name=item, exact=True).click()
