"""The manual's links: each leads to a file and a heading, and the README lists every page."""

import re

import pytest

from harness import ROOT

PAGES = [ROOT / "README.md", ROOT / "models" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)


def links(page):
    """Those that stay within the repository, each as a file and an anchor."""
    without_code = re.sub(r"`[^`\n]*`", "", prose(page))
    targets = (target.partition("#") for target in re.findall(r"(?<!\\)\]\(([^)\s]+)\)", without_code))
    return [
        ((page.parent / file).resolve() if file else page, anchor) for file, _, anchor in targets if ":" not in file
    ]


def anchors(page):
    """As GitHub makes them of the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_somewhere(page):
    broken = [
        f"{file}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]

    assert broken == []


def test_the_readme_links_to_every_page():
    readme, *others = PAGES

    assert set(others) - {file for file, _ in links(readme)} == set()


def test_every_figure_is_shown():
    shown = {file for page in PAGES for file, _ in links(page) if file.suffix == ".svg"}

    assert shown == set((ROOT / "docs").glob("*.svg"))
