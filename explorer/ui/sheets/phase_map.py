"""The home page's map of the phases."""

from functools import lru_cache

from explorer.drawing.markup import definitions, html
from explorer.drawing.payload import to_json
from explorer.graphs.instance import Instance
from explorer.story.glossary import Term
from explorer.story.overview import stations
from explorer.story.text import listing
from explorer.ui import routes, shared, sheets

_ROOM = 300, 215


def phase_map(instance: Instance) -> str | None:
    """Returns, for one run, the route of the phase that was clicked."""
    picked = sheets.show("phase_map", drawn(instance))
    return picked if picked in routes.PHASES else None


@lru_cache(maxsize=16)
def drawn(instance: Instance) -> str:
    terms: set[Term] = set()
    tiles = []
    for number, station in enumerate(stations(shared.run(instance)), 1):
        explained: set[Term] = set()
        tiles.append(
            {
                "page": station.page,
                "title": html(f"{number}. {routes.PHASES[station.page]}"),
                "does": html(station.does),
                "fedBy": station.fed_by,
                "after": html(listing((routes.PHASES[page] for page in station.fed_by), "")),
                "supplies": html(station.supplies, (), explained),
                "here": html(station.here),
                "film": sheets.small_film(station.frames, instance, *_ROOM),
            }
        )
        terms |= explained
    return to_json({"tiles": tiles, "terms": definitions(terms)})
