"""Puts what a cell refers to inside its page. What cannot go in shows its source instead."""

import mimetypes
from base64 import b64encode
from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup, Tag

from . import downloads, outputs
from .errors import RunError

Attachments = dict[str, dict[str, str]]

ATTACHMENT = "attachment:"
LOADS = {
    "src": "img, video, audio, source, iframe, embed, script",
    "poster": "video",
    "data": "object",
    "href": f"link, image, a[href^='{ATTACHMENT}']",
}
# Older Pythons do not know these.
KINDS = {".webp": "image/webp", ".avif": "image/avif"}


def embed(
    body: BeautifulSoup, folder: Path, attachments: Attachments, warn: Callable[[str], None]
) -> None:
    for tag in body.select("[srcset]"):
        del tag["srcset"]
    for attribute, tags in LOADS.items():
        for tag in body.select(f":is({tags})[{attribute}]"):
            address = str(tag[attribute]).strip()
            try:
                tag[attribute] = _inline(address, folder, attachments)
            except RunError as error:
                warn(f"{error}; its source is shown")
                _show_source(body, tag, address, str(error))
                continue
            if tag.name == "a":
                tag["download"] = unquote(address.removeprefix(ATTACHMENT))
    for diagram in body.select("div.mermaid"):
        try:
            downloads.mermaid_script()
        except RunError:
            reason = "Maven could not fetch Mermaid, which draws this diagram"
            warn(f"{reason}; its source is shown")
            diagram["class"] = "not-drawn"
            diagram.insert(0, reason)


def _inline(address: str, folder: Path, attachments: Attachments) -> str:
    if address.startswith(("data:", "#", "about:")):
        return address
    if address.startswith(ATTACHMENT):
        name = address.removeprefix(ATTACHMENT)
        decoded = {unquote(stored): forms for stored, forms in attachments.items()}
        forms = attachments.get(name) or decoded.get(unquote(name))
        if not forms:
            raise RunError(f"the cell has no attachment {unquote(name)}")
        kind = next((kind for kind in outputs.PICTURES if kind in forms), next(iter(forms)))
        return outputs.data_url(kind, str(forms[kind]))
    try:
        link = urlsplit(address)
        if link.scheme or link.netloc:
            raise RunError(f"{address} cannot be shown offline")
        file = folder / unquote(link.path)
        if not file.is_file():
            raise RunError(f"there is no file {unquote(link.path)}")
        content = file.read_bytes()
    except (OSError, ValueError) as error:
        raise RunError(f"{address} cannot be read ({error})") from error
    kind = KINDS.get(file.suffix.lower()) or mimetypes.guess_type(file)[0] or "image/png"
    fragment = f"#{link.fragment}" if link.fragment else ""
    return f"data:{kind};base64,{b64encode(content).decode()}{fragment}"


def _show_source(body: BeautifulSoup, tag: Tag, address: str, reason: str) -> None:
    note = body.new_tag("span", attrs={"class": "not-drawn mathjax_ignore"}, string=f"{reason}: ")
    link = {"href": address} if address.startswith(("http://", "https://")) else {}
    note.append(body.new_tag("a" if link else "code", attrs=link, string=str(tag)))
    # What is inside a player is not displayed.
    (tag.find_parent(["video", "audio", "svg"]) or tag).insert_after(note)
    tag.extract()
