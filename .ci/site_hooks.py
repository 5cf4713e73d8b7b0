"""MkDocs hooks that lay the site out like the repository, so that one link works in both.

The site has README.md, docs/, and whatever they link to. A source file, a folder or a notebook
becomes a page.
"""

import posixpath
import re
from pathlib import Path

from mkdocs.structure.files import File
from nbconvert import MarkdownExporter

ROOT = Path(__file__).parents[1]
LINK = re.compile(r"(?<=\]\()[^)#:\s]+(?=[)#])")
SHOWN_AS_CODE = {"", ".cff", ".lp", ".py", ".sh", ".toml", ".txt", ".yml"}


def manual_pages() -> list[str]:
    """The README, the pages in the order of its last link to each (its table), then the rest."""
    links = LINK.findall((ROOT / "README.md").read_text("utf-8"))
    place = {link: index for index, link in enumerate(links)}
    paths = [*ROOT.glob("docs/**/*.md"), *ROOT.glob("docs/notebooks/*.ipynb")]
    pages = sorted(path.relative_to(ROOT).as_posix() for path in paths)
    return ["README.md", *sorted(pages, key=lambda page: place.get(page, len(links)))]


def name_in_site(name: str) -> str:
    path = ROOT / name
    if path.is_dir():
        return posixpath.normpath(f"{name}/README.md")
    if path.suffix == ".ipynb":
        return f"{name.removesuffix('.ipynb')}.md"
    return f"{name}.md" if path.suffix in SHOWN_AS_CODE else name


def markdown_of(name: str) -> str:
    path = ROOT / name
    if path.is_dir():
        if (path / "README.md").exists():
            return markdown_of(f"{name}/README.md")
        entries = sorted(entry for entry in path.iterdir() if not entry.name.startswith("__"))
        lines = (f"- [{e.name}]({e.name})" if e.is_file() else f"- {e.name}/" for e in entries)
        return "\n".join([f"# `{name}`\n", *lines])
    text = path.read_text("utf-8")
    return (
        text if path.suffix == ".md" else f"# `{name}`\n\n``````{path.suffix[1:]}\n{text}\n``````"
    )


def notebook_page(name: str) -> tuple[str, dict[str, bytes]]:
    """A notebook with its stored output, as Markdown, and its pictures by their file names."""
    path = ROOT / name
    text, resources = MarkdownExporter().from_filename(str(path), {"unique_key": path.stem})
    return text, resources["outputs"]


def on_config(config):
    config.nav = [name_in_site(page) for page in manual_pages()]


def on_files(files, config):
    for file in list(files):
        if file.src_dir == config.docs_dir:
            files.remove(file)
    waiting = manual_pages()

    def follow(link: str, folder: str) -> str:
        target = posixpath.normpath(posixpath.join(folder, link))
        if target.startswith(("..", "/")) or not (ROOT / target).exists():
            return link  # MkDocs reports the broken link
        waiting.append(target)
        return posixpath.relpath(name_in_site(target), folder or ".")

    while waiting:
        name = waiting.pop()
        if (uri := name_in_site(name)) in files.src_uris:
            continue
        if uri.endswith(".md"):
            is_notebook, folder = name.endswith(".ipynb"), posixpath.dirname(uri)
            content, pictures = notebook_page(name) if is_notebook else (markdown_of(name), {})
            for picture, data in pictures.items():
                files.append(File.generated(config, f"{folder}/{picture}", content=data))
            if uri != f"{name}.md":  # code has no links
                content = LINK.sub(lambda link, folder=folder: follow(link[0], folder), content)
            files.append(File.generated(config, uri, content=content))
        else:
            files.append(File.generated(config, uri, abs_src_path=str(ROOT / name)))
    return files
