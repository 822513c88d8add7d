"""Make the docs without Quarto.

python .ci/docs.py readme    write README.md, and its pictures, from nbs/index.ipynb
python .ci/docs.py check     fail on a stale README or reference, a broken link, or a page not in the sidebar
python .ci/docs.py preview   write the site, or the notebooks named, as HTML into _docs/, with MathJax from npm
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from html import escape
from pathlib import Path

import nbformat
import yaml
from nbclient import NotebookClient
from nbconvert import HTMLExporter, MarkdownExporter
from pygments.formatters import HtmlFormatter

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS, SITE = ROOT / "nbs", ROOT / "_docs"
LOCAL_LINK = re.compile(r"\]\((?!https?:|#)([^)#\s]+\.\w+)(#[^)\s]*)?")
MATHJAX = "node_modules/mathjax/es5/tex-svg-full.js"  # one file, which needs no fonts


def pages() -> list[str]:
    """The notebooks of the site, relative to nbs/."""
    paths = (path.relative_to(NOTEBOOKS) for path in NOTEBOOKS.rglob("*.ipynb"))
    return sorted(path.as_posix() for path in paths if not {"checks", ".ipynb_checkpoints"} & set(path.parts))


def notebook(page: str) -> nbformat.NotebookNode:
    return nbformat.read(NOTEBOOKS / page, as_version=4)


def as_shown(page: str) -> nbformat.NotebookNode:
    """A notebook as a reader of the site sees it, once nbdev's directives are obeyed."""
    book, shown = notebook(page), []
    book.metadata["language_info"] = {"name": "python"}
    for cell in book.cells:
        directives = set(re.findall(r"(?m)^#\| *(.*\S)", cell.source)) if cell.cell_type == "code" else set()
        if directives:
            cell.source = re.sub(r"(?m)^#\|.*\n?", "", cell.source)
        if "echo: false" in directives:
            cell.metadata["transient"] = {"remove_source": True}
        if cell.source and not directives & {"hide", "export", "exporti"}:
            shown.append(cell)
    book.cells = shown
    return book


def readme() -> dict[Path, bytes]:
    """The README and its pictures, by path."""
    index = as_shown("index.ipynb")
    for cell in index.cells:
        cell.source = "" if "transient" in cell.metadata else cell.source
        for output in cell.get("outputs", []):
            output.get("data", {}).pop("text/html", None)
    text, made = MarkdownExporter().from_notebook_node(index, {"output_files_dir": "images", "unique_key": "readme"})
    text = LOCAL_LINK.sub(r"](nbs/\1\2", text.replace("images\\", "images/")).replace("```python\n\n```", "")
    text = re.sub(r"\n{3,}", "\n\n", re.sub(r"(?m)^ +$", "", text)).strip() + "\n"
    return {ROOT / "README.md": text.encode()} | {NOTEBOOKS / name: png for name, png in made["outputs"].items()}


def sidebar(contents: list | None = None) -> Iterator[str | tuple[str, list]]:
    """Quarto's sidebar, as pages and (title, contents) sections. `auto` is a folder, with the folders inside it."""
    if contents is None:
        contents = yaml.safe_load((NOTEBOOKS / "_quarto.yml").read_bytes())["website"]["sidebar"]["contents"]
    for entry in contents:
        if isinstance(entry, str):
            yield entry
        elif "auto" in entry:
            yield from (page for page in pages() if page.startswith(entry["auto"].rstrip("*")))
        else:
            yield entry["section"], list(sidebar(entry["contents"]))


def listed(entries: list) -> set[str]:
    return {page for entry in entries for page in ([entry] if isinstance(entry, str) else listed(entry[1]))}


def prose(page: str) -> str:
    """A page's Markdown, with any that its cells display."""
    cells = notebook(page).cells
    displayed = [out.get("data", {}).get("text/markdown", "") for cell in cells for out in cell.get("outputs", [])]
    return "\n".join([cell.source for cell in cells if cell.cell_type == "markdown"] + displayed)


def anchor(heading: str) -> str:
    """The name that Quarto gives a heading."""
    return re.sub(r"^[^a-z]+", "", "-".join(re.sub(r"[^\w\s.-]", "", heading.lower()).split()))


def faults() -> Iterator[str]:
    if any(not path.exists() or path.read_bytes() != contents for path, contents in readme().items()):
        yield "README.md is stale: run python .ci/docs.py readme"
    fresh = NotebookClient(notebook("api.ipynb"), resources={"metadata": {"path": str(NOTEBOOKS)}}).execute()
    if fresh.cells[-1].outputs[0]["data"]["text/markdown"] not in prose("api.ipynb"):
        yield "The reference is stale: run nbs/api.ipynb and save its outputs"
    for name in sorted(listed(list(sidebar())) ^ set(pages())):
        yield f"{name} is in only one of nbs/ and the sidebar"
    for page in pages():
        if any(line and line[0] not in "#>-" for line in notebook(page).cells[0].source.splitlines()):
            yield f"{page} has prose in its title cell, which nbdev leaves off the site"
        for link, part in LOCAL_LINK.findall(prose(page)):
            target = os.path.normpath(Path(page).parent / link)
            if not (NOTEBOOKS / target).exists():
                yield f"{page} links to no {link}"
            elif part and part[1:] not in map(anchor, re.findall(r"(?m)^#+ (.*)", prose(target))):
                yield f"{page} links to no {link}{part}"


def menu(entries: list, titles: dict[str, str], here: str) -> str:
    """The sidebar as HTML, open at the page `here`."""
    parts, found = [], False
    for entry in entries:
        if isinstance(entry, str):
            link = "../" * here.count("/") + entry.replace(".ipynb", ".html")
            parts.append(f'<a href="{link}" class="{"here" * (entry == here)}">{escape(titles.get(entry, entry))}</a>')
        else:
            opened = not found and here in listed(entry[1])
            inside, found = menu(entry[1], titles, here), found or opened
            parts.append(f"<details {'open' * opened}><summary>{escape(entry[0])}</summary>{inside}</details>")
    return "".join(parts)


def preview(only: list[str]) -> None:
    SITE.mkdir(exist_ok=True)
    if not (SITE / MATHJAX).exists():
        npm = shutil.which("npm")
        if npm is None or subprocess.run([npm, "install", "--silent", "--prefix", SITE, "mathjax@3"]).returncode:
            print("MathJax could not be installed with npm, so mathematics is left as TeX.", file=sys.stderr)
    frame = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
    exporter = HTMLExporter(template_name="basic", exclude_input_prompt=True, exclude_output_prompt=True)
    titles = {page: notebook(page).cells[0].source.splitlines()[0].lstrip("# ") for page in pages()}
    entries, colours = list(sidebar()), HtmlFormatter().get_style_defs(".highlight")
    for page in [Path(path).resolve().relative_to(NOTEBOOKS).as_posix() for path in only] or pages():
        body = re.sub(r'(href="[^":]*)\.ipynb', r"\1.html", exporter.from_notebook_node(as_shown(page))[0])
        body = re.sub(r'(<h\d id=")([^"]*)', lambda found: found[1] + anchor(found[2].replace("-", " ")), body)
        script, links = "../" * page.count("/") + MATHJAX, menu(entries, titles, page)
        html = frame % {
            "title": escape(titles[page]),
            "colours": colours,
            "mathjax": script,
            "menu": links,
            "body": body,
        }
        target = (SITE / page).with_suffix(".html")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(html, encoding="utf-8")
    print(f"Open {SITE / 'index.html'}")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["readme"]:
            for path, contents in readme().items():
                path.parent.mkdir(exist_ok=True)
                path.write_bytes(contents)
        case ["check"]:
            sys.exit("\n".join(faults()) or 0)
        case ["preview", *only]:
            preview(only)
        case _:
            sys.exit(__doc__)
