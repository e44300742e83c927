"""Where the inductions may choose, and how a viewer's choice is written down.

Keys and values are stored in saved files and links, so their form must not change. A value that
does not fit (an earlier choice has changed the ear's parities) is ignored.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from explorer.algorithm.ears import Ear

Choices = Mapping[str, str]
Stage = Literal["secondary", "connectivity", "parity"]
Topic = Literal["side", "colouring", "drop"]


@dataclass(frozen=True)
class Chooser:
    """The choices about one ear, which is known by its first edge."""

    choices: Choices
    stage: Stage
    ear: Ear

    def key(self, topic: Topic) -> str:
        return f"{self.stage}/{self.ear[0]}-{self.ear[1]}/{topic}"

    def wish(self, topic: Topic) -> str:
        return self.choices.get(self.key(topic), "") if self.choices else ""

    def drop(self) -> frozenset[int]:
        """Positions along the ear of the edges to leave out if possible."""
        if not self.choices:
            return frozenset()
        words = self.wish("drop").split()
        return frozenset(int(word) for word in words if word.isdecimal() and len(word) < 9)


def drop_value(positions: Iterable[int]) -> str:
    return " ".join(map(str, sorted(positions)))
