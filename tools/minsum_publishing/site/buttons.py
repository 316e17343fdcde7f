"""Our buttons in a page's header: Present, and the whole book as a PDF."""

import os
from typing import Any

from sphinx.application import Sphinx

from minsum_publishing.chapter import chapter_number
from minsum_publishing.site.build import OFFER_PDF, PDF


def add_buttons(
    _app: Sphinx, page: str, _template: str, context: dict[str, Any], _tree: Any
) -> None:
    """The theme has filled in its own by now."""
    buttons = context.get("header_buttons", [])
    if os.environ.get(OFFER_PDF):
        link = {
            "type": "link",
            "url": context["pathto"](PDF, 1),
            "text": "PDF",
            "icon": "fas fa-book",
            "tooltip": "The whole book as one PDF",
            "label": "whole-book",
        }
        buttons.insert(0, link)
    if chapter_number(page) is not None:
        present = {
            "type": "javascript",
            "javascript": "minsumPresent()",
            "text": "Present",
            "icon": "fas fa-chalkboard",
            "tooltip": "Present the figures and results, one to a screen",
            "label": "present",
        }
        buttons.insert(0, present)
