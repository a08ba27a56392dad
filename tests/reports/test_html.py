"""The HTML report in a real browser, from a local file."""

import pytest

from support import MAIN_RIB, changed

MARKUP = "</noscript></title><script>document.title=1</script><b id=x>\"' &lt; {{7*7}}"


@pytest.fixture
def visit(browser):
    """Opens a report. Whatever a test does, the page may ask for nothing and log nothing."""
    pages, trouble = [], []

    def open_page(path, fragment="", **options):
        page = browser.new_page(viewport={"width": 1020, "height": 800}, offline=True, **options)
        pages.append(page)
        own = (path.as_uri(), "data:")
        page.on("request", lambda r: r.url.startswith(own) or trouble.append(r.url))
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error.message))
        page.goto(path.as_uri() + fragment)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert trouble == []


@pytest.fixture(scope="module")
def mixed(report, four_verdicts):
    return report(four_verdicts, "html")


@pytest.fixture(scope="module")
def methods(report, every_method):
    return report(every_method, "html")


@pytest.fixture(scope="module")
def long(report):
    cases = [changed(MAIN_RIB, id=f"B{number}") for number in range(1, 42)]
    return report([*cases, changed(MAIN_RIB, id=MARKUP, rules=MARKUP)], "html")


def listed(page):
    return page.locator("#summary tbody tr:visible a").all_inner_texts()


def test_the_summary_sorts(visit, mixed):
    page = visit(mixed)
    assert listed(page) == ["B3", "B2", "B5", "B4", "B10"]
    for column, expected in [
        ("Case", "B2 B3 B4 B5 B10"),
        ("Case", "B10 B5 B4 B3 B2"),
        ("Utilisation", "B2 B5 B10 B4 B3"),  # 12.7 before 2.5, and none last
        ("Utilisation", "B4 B10 B5 B2 B3"),
        ("Verdict", "B3 B2 B5 B4 B10"),
    ]:
        page.get_by_role("button", name=column).click()
        assert listed(page) == expected.split()


def test_the_summary_filters_and_says_that_it_does(visit, mixed):
    page = visit(mixed)
    page.get_by_role("checkbox", name="fail").uncheck()
    assert listed(page) == ["B3", "B4", "B10"]
    page.get_by_role("searchbox").fill("RIB main")
    assert listed(page) == ["B10"]
    assert page.locator(".case:visible").count() == 1
    assert page.inner_text("#shown") == "Filtered: 1 of 5 cases are shown."
    page.get_by_role("searchbox").fill("")
    page.get_by_role("checkbox", name="fail").check()
    assert (len(listed(page)), page.inner_text("#shown")) == (5, "")


def test_an_invalid_case_has_its_page(visit, mixed):
    page = visit(mixed)
    page.get_by_role("link", name="B3").click()
    text = page.inner_text(":target")
    assert "INVALID" in text and "section.width: found '5 kg'" in text


def test_a_long_report_builds_a_case_when_it_is_opened(visit, long):
    page = visit(long, "#case-7")
    assert page.locator(".finding").count() == page.locator("#case-7 .finding").count() == 1
    page.get_by_role("link", name="B30").click()
    page.click("#case-31 summary")
    for number in (30, 31):
        assert "32.642" in page.inner_text(f"#case-{number} .step:has-text('Concrete stress')")
        assert page.locator(f"#case-{number} svg").is_visible()


def test_a_long_report_can_be_read_without_scripts(visit, long):
    page = visit(long, java_script_enabled=False)
    page.click("#case-2 summary")
    assert "0.985" in page.inner_text("#case-2 .finding")
    assert not page.locator("form").is_visible()


def test_text_stays_text(visit, report, long):
    case = changed(MAIN_RIB, id=MARKUP, title=MARKUP, actions=[{"name": MARKUP, "moment": "1 tm"}])
    for page, number in ((visit(report([case], "html")), 1), (visit(long, "#case-42"), 42)):
        assert listed(page)[0] == MARKUP
        assert MARKUP in page.inner_text(f"#case-{number} .about")
        assert (page.locator("script").count(), page.locator("#x").count()) == (1, 0)


def test_no_formula_or_table_of_any_method_is_cut(visit, methods, every_method):
    page = visit(methods)
    assert page.locator(".case:has(math)").count() == len(every_method)
    cut = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.textContent)"
    assert page.eval_on_selector_all("html, .maths, .scroll", cut) == []


def test_no_label_in_a_drawing_is_cut_or_covers_another(visit, methods):
    faults = """drawings => drawings.flatMap(svg => {
        const sheet = svg.getBoundingClientRect();
        const labels = [...svg.querySelectorAll("text")].map(t => [t, t.getBoundingClientRect()]);
        const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1
            && a.top < b.bottom - 3 && b.top < a.bottom - 3;
        return labels.filter(([text, box]) =>
            box.left < sheet.left - 1 || box.right > sheet.right + 1
            || box.top < sheet.top - 1 || box.bottom > sheet.bottom + 1
            || labels.some(([other, its]) => other !== text && meet(box, its))
        ).map(([text]) => `${svg.ariaLabel}: ${text.textContent}`);
    })"""
    page = visit(methods)
    assert page.locator("svg").count() > 10
    assert "could not be drawn" not in methods.read_text(encoding="utf-8")
    assert page.eval_on_selector_all("svg", faults) == []


def test_brackets_stretch_by_the_embedded_font(visit, mixed):
    page = visit(mixed)
    page.evaluate("document.fonts.ready")
    around = page.locator("mrow:has(> mo:first-child + mrow > mfrac)").first
    bracket, content = (around.locator(f"> {tag}").first.bounding_box() for tag in ("mo", "mrow"))
    assert 28 < content["height"] <= bracket["height"] + 1
