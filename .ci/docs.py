"""Make the docs without Quarto.

python .ci/docs.py readme    write README.md from nbs/index.ipynb
python .ci/docs.py check     fail if README.md is stale, a link is broken, or the sidebar misses a page
python .ci/docs.py preview   write the pages as plain HTML into _docs/
"""

import re
import sys
from pathlib import Path

import nbformat
import yaml
from nbconvert import HTMLExporter, MarkdownExporter

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS = ROOT / "nbs"
LOCAL_LINK = re.compile(r"\]\((?!https?:|#)([^)#\s]+\.\w+)")


def pages(folder: Path) -> list[Path]:
    """The notebooks of the site, relative to `folder`."""
    paths = (path.relative_to(folder) for path in folder.rglob("*.ipynb"))
    return sorted(path for path in paths if not {"checks", ".ipynb_checkpoints"} & set(path.parts))


def readme() -> str:
    index = nbformat.read(NOTEBOOKS / "index.ipynb", as_version=4)
    index.metadata["language_info"] = {"name": "python"}
    index.cells = [cell for cell in index.cells if not cell.source.startswith("#| hide")]
    for cell in index.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop("text/html", None)
    text, _ = MarkdownExporter().from_notebook_node(index)
    return re.sub(r"\n{3,}", "\n\n", LOCAL_LINK.sub(r"](nbs/\1", text)).strip() + "\n"


def faults() -> list[str]:
    found = []
    if (ROOT / "README.md").read_text(encoding="utf-8") != readme():
        found.append("README.md is stale: run python .ci/docs.py readme")
    sidebar = str(yaml.safe_load((ROOT / "_quarto.yml").read_text())["website"]["sidebar"])
    odd = set(re.findall(r"[\w/]+\.ipynb", sidebar)) ^ {page.as_posix() for page in pages(NOTEBOOKS)}
    found += [f"{name} is in only one of nbs/ and the sidebar" for name in sorted(odd)]
    for page in pages(NOTEBOOKS):
        cells = nbformat.read(NOTEBOOKS / page, as_version=4).cells
        if any(line and line[0] not in "#>-" for line in cells[0].source.splitlines()):
            found.append(f"{page} has prose in its title cell, which nbdev leaves off the site")
        links = LOCAL_LINK.findall("\n".join(cell.source for cell in cells if cell.cell_type == "markdown"))
        found += [f"{page} links to no {link}" for link in links if not (NOTEBOOKS / page.parent / link).exists()]
    return found


def preview() -> None:
    from nbdev.serve import proc_nbs

    processed = proc_nbs()
    exporter = HTMLExporter(exclude_input_prompt=True, exclude_output_prompt=True)
    for page in pages(processed):
        notebook = nbformat.read(processed / page, as_version=4)
        for cell in notebook.cells:
            if cell.cell_type == "raw":  # Quarto's front matter
                front = yaml.safe_load(cell.source.strip("-\n"))
                cell.cell_type, cell.source = "markdown", f"# {front['title']}\n\n> {front.get('description', '')}"
            elif cell.cell_type == "code":
                if "#| echo: false" in cell.source:
                    cell.metadata["transient"] = {"remove_source": True}
                cell.source = re.sub(r"(?m)^#\|.*\n?", "", cell.source)
            cell.source = re.sub(r"\.ipynb(?=[)#])", ".html", cell.source)
        target = (ROOT / "_docs" / page).with_suffix(".html")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(exporter.from_notebook_node(notebook)[0], encoding="utf-8")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["readme"]:
            (ROOT / "README.md").write_text(readme(), encoding="utf-8")
        case ["check"]:
            sys.exit("\n".join(faults()) or 0)
        case ["preview"]:
            preview()
        case _:
            sys.exit(__doc__)
