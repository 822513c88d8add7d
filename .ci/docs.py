"""Check the docs, without Quarto.

It fails on a stale README or reference, a broken link, a page that is not in the sidebar exactly once, a shared file
name, an absolute path in an output, or a notebook that nbdev cannot prepare for Quarto.
"""

import os
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import nbformat
import yaml
from execnb.nbio import read_nb
from nbclient import NotebookClient
from nbdev.processors import FilterDefaults

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS = ROOT / "nbs"
LOCAL_LINK = re.compile(r"\]\((?!https?:|#)([^)#\s]+\.\w+)(#[^)\s]*)?")
LINK_WITHIN_PAGE = re.compile(r"\]\(()(#[^)\s]+)")
ABSOLUTE_PATH = re.compile(r"""(?<![^\s'"(])(/\w+/|[A-Z]:\\)\S+""")


def pages() -> list[str]:
    """The notebooks of the site, relative to nbs/."""
    paths = (path.relative_to(NOTEBOOKS) for path in NOTEBOOKS.rglob("*.ipynb"))
    return sorted(path.as_posix() for path in paths if not {"checks", ".ipynb_checkpoints"} & set(path.parts))


def notebook(page: str) -> nbformat.NotebookNode:
    return nbformat.read(NOTEBOOKS / page, as_version=4)


def sidebar(contents: list | None = None) -> Iterator[str]:
    """The pages in Quarto's sidebar, as often as each is listed."""
    if contents is None:
        contents = yaml.safe_load((ROOT / "_quarto.yml").read_bytes())["website"]["sidebar"]["contents"]
    for entry in contents:
        match entry:
            case str(page) | {"href": page}:
                yield page
            case {"auto": glob}:
                folder, stars = glob.rsplit("/", 1)
                reach = None if stars == "**" else 1
                yield from (page for page in pages() if Path(folder) in Path(page).parents[:reach])
            case _:
                yield from sidebar(entry["contents"])


def prose(page: str) -> str:
    """A page's Markdown, with any that its cells display."""
    cells = notebook(page).cells
    displayed = [out.get("data", {}).get("text/markdown", "") for cell in cells for out in cell.get("outputs", [])]
    return "\n".join([cell.source for cell in cells if cell.cell_type == "markdown"] + displayed)


def anchor(heading: str) -> str:
    """The name that Quarto gives a heading."""
    return re.sub(r"^[^a-z]+", "", "-".join(re.sub(r"[^\w\s.-]", "", heading.lower()).split()))


def anchors(page: str) -> set[str]:
    """The places on a page that a link can name: its headings, by their words or by a given `{#name}`."""
    text = prose(page)
    return {*map(anchor, re.findall(r"(?m)^#+ (.*)", text)), *re.findall(r"\{#([\w.-]+)", text)}


def letters(text: str) -> str:
    """What is left of Markdown, however it is laid out and wherever its links start from."""
    return re.sub(r"[\W_]", "", text.replace("](nbs/", "]("))


def stale_pages() -> Iterator[str]:
    readme = letters((ROOT / "README.md").read_text(encoding="utf-8"))
    for cell in notebook("index.ipynb").cells:
        if not cell.source.startswith("#|") and letters(cell.source) not in readme:
            yield f"README.md is stale at '{cell.source[:40]}': run nbdev_readme"
    fresh = NotebookClient(notebook("api.ipynb"), resources={"metadata": {"path": str(NOTEBOOKS)}}).execute()
    if fresh.cells[-1].outputs[0]["data"]["text/markdown"] not in prose("api.ipynb"):
        yield "The reference is stale: run nbs/api.ipynb and save its outputs"


def layout_faults() -> Iterator[str]:
    listed = Counter(sidebar())
    yield from (f"{page} is in the sidebar {listed[page]} times" for page in pages() if listed[page] != 1)
    yield from (f"The sidebar lists {page}, which is not in nbs/" for page in sorted(set(listed) - set(pages())))
    names = Counter(path.name for path in NOTEBOOKS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
    yield from (f"{count} notebooks are named {name}" for name, count in sorted(names.items()) if count > 1)
    linked = re.findall(r"\]\(1_method/(\d)", prose("index.ipynb"))
    yield from (f"The README does not link chapter {number}" for number in "123456" if number not in linked)


def page_faults(page: str) -> Iterator[str]:
    try:
        FilterDefaults()(read_nb(NOTEBOOKS / page))
    except Exception as error:
        yield f"nbdev_docs would fail on {page}: {error!r}"
    if any(line and line[0] not in "#>-" for line in notebook(page).cells[0].source.splitlines()):
        yield f"{page} has prose in its title cell, which nbdev leaves off the site"
    for link, part in LOCAL_LINK.findall(prose(page)) + LINK_WITHIN_PAGE.findall(prose(page)):
        target = os.path.normpath(Path(page).parent / link) if link else page
        if not (NOTEBOOKS / target).exists():
            yield f"{page} links to no {link}"
        elif part and part[1:] not in anchors(target):
            yield f"{page} links to no {link}{part}"


def cell_faults() -> Iterator[str]:
    for path in sorted(NOTEBOOKS.rglob("[!.]*.ipynb")):
        for cell in read_nb(path).cells if ".ipynb_checkpoints" not in path.parts else []:
            for output in cell.get("outputs", []):
                text = "".join(output.get("text") or output.get("data", {}).get("text/plain", ""))
                if found := ABSOLUTE_PATH.search(text):
                    yield f"{path.name} has a path of one machine in an output: {found[0]}"


def faults() -> Iterator[str]:
    yield from cell_faults()
    yield from stale_pages()
    yield from layout_faults()
    for page in pages():
        yield from page_faults(page)


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or 0)
