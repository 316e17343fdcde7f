"""The script and the style that a widget or a page needs for its own figures."""

import json
import re

from minsum_book import HOME
from minsum_book.kit.linking import classic, linked


def scene_address(scene: str) -> str:
    """How a script in the package's own folder would import this scene."""
    paths = sorted(path for path in HOME.glob("*/scenes/*.js") if path.stem == scene)
    if len(paths) != 1:
        raise ValueError(
            f"scene must name one file scenes/{scene}.js in a folder of {HOME}, "
            f"got {', '.join(map(str, paths)) or 'none'}"
        )
    return f"./{paths[0].relative_to(HOME).as_posix()}"


def widget_script(scene: str) -> str:
    """A module for anywidget. It is read afresh, so a rerun cell shows any edit."""
    return linked(
        'import { renderFigure } from "./kit/hosts/jupyter.js";\n'
        f'import build from "{scene_address(scene)}";\n'
        "export default { render: (widget) => renderFigure(build, widget) };\n"
    )


def page_script(html: str, plotly: str) -> str:
    """What starts the figures in this HTML, or "". `plotly` is plotly.js's address."""
    lines = []
    if scenes := sorted(set(re.findall(r' data-script="([\w-]+)"', html))):
        table = ", ".join(f'"{scene}": scene{i}' for i, scene in enumerate(scenes))
        lines += [
            'import { startFigures } from "./kit/hosts/page.js";',
            *(
                f'import scene{i} from "{scene_address(s)}";'
                for i, s in enumerate(scenes)
            ),
            f"startFigures({{ {table} }});",
        ]
    if '<div class="explorer ' in html:
        lines += [
            'import { startExplorers } from "./kit/explorer/static.js";',
            f"startExplorers({json.dumps(plotly)});",
        ]
    return classic("\n".join(lines)) if lines else ""


def styles() -> str:
    """The hands-on figures' style sheets, with the kit's before any chapter's."""
    paths = [*sorted(HOME.glob("kit/parts/*.css")), *sorted(HOME.glob("ch*/*.css"))]
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)
