"""The glossary: every term with its definition and its example."""

from functools import lru_cache

from explorer.drawing.markup import definitions, html, plain
from explorer.drawing.payload import to_json
from explorer.story import examples
from explorer.story.glossary import TERMS, TOPICS, Term, pictures
from explorer.story.scene import Scene
from explorer.ui import sheets

_ROOM = 330, 190


def glossary() -> None:
    sheets.show("glossary", drawn())


@lru_cache(maxsize=1)
def drawn() -> str:
    shown = pictures.examples()
    topics = {
        topic: [_entry(term, *shown[term.name]) for term in terms]
        for topic, terms in TOPICS.items()
    }
    return to_json({"topics": topics, "terms": definitions(TERMS)})


def _entry(term: Term, scene: Scene, remark: str) -> dict[str, object]:
    written = (*term.symbols, *term.local)
    symbols = [plain(f"${symbol}$") for symbol in written]
    return {
        "name": html(term.name),
        "definition": html(term.definition, (), {term}),
        "remark": html(remark),
        "words": [term.name, *term.forms, *term.alone, *written, *symbols],
        # An inset is drawn the same along with any instance.
        "film": sheets.small_film([scene], examples.THETA.instance, *_ROOM),
    }
