"""Section 2.3: the first ear induction, in which the clean ears help to connect."""

from dataclasses import dataclass
from enum import StrEnum, auto
from fractions import Fraction

from explorer.algorithm.budget import Budget
from explorer.algorithm.choices import Choices, Chooser
from explorer.algorithm.circuit import (
    Circuit,
    Colour,
    Contest,
    circuit_of,
    lemma_1,
    smaller,
    solution_in,
)
from explorer.algorithm.colouring import Colouring, colour_forest, is_usable
from explorer.algorithm.ears import length
from explorer.algorithm.orientation import WellOriented
from explorer.graphs.graph import Edge, Tour, combined, edge, path_edges


class Pair(StrEnum):
    """Definitions 5 and 6."""

    GOOD = auto()
    BAD = auto()
    SPECIAL = auto()


@dataclass(frozen=True)
class EarStep:
    """Lemma 8 on one long ear."""

    index: int
    circuit: Circuit
    entered_at: tuple[int, ...]
    U: tuple[Edge, ...]
    """For each entering ear, the positions on the circuit of r(w) and w."""
    pair: Pair
    colouring: Colouring
    """Of U, by Lemma 3; empty where that lemma is not used."""
    contest: Contest
    C: tuple[int, ...]
    """The vertices w whose clean ears are relied on for connectivity."""

    @property
    def F(self) -> Tour:
        return self.circuit.tour(self.contest.winner.copies)

    @property
    def gain(self) -> Fraction:
        inside = length(self.circuit.ear) - 1
        return Fraction(3 * inside - len(self.U) - 2 * self.contest.winner.size, 2)


@dataclass(frozen=True)
class Flip:
    """Lemma 11 at one special ear."""

    step: EarStep
    way: tuple[int, ...]
    """The oriented ears from r(w) to w."""
    obstacle: int | None
    """An oriented ear of the same tree that forbids the flip: a 3-ear, or one that is relied on."""


@dataclass(frozen=True)
class FirstInduction:
    T_l: frozenset[int]
    steps: tuple[EarStep, ...]
    """Last ear first."""
    flips: tuple[Flip, ...]
    tour: Tour
    """Of the primary ears."""


def first_induction(
    ears: WellOriented, T: frozenset[int], choices: Choices, budget: Budget
) -> FirstInduction:
    odd = set(T)
    for i in ears.entering.values():
        odd ^= {ears.ears[i][0], ears.ears[i][-1]}
    T_l = frozenset(odd)
    steps = []
    for i in reversed(ears.long):
        chooser = Chooser(choices, "connectivity", ears.ears[i])
        step = _step(ears, i, circuit_of(ears.ears[i], odd), chooser, budget)
        odd ^= step.circuit.T | step.circuit.odd_ends(step.contest.winner.copies)
        steps.append(step)
    flips = _special_flips(ears, steps)
    tour = dict(combined([clean_edges(ears), *(step.F for step in steps)]))
    for flip in flips:
        if flip.obstacle is None:
            tour.update(flipped_edges(ears, flip))
    return FirstInduction(T_l, tuple(steps), flips, combined([tour]))


def clean_edges(ears: WellOriented) -> Tour:
    """E_γ, each edge once."""
    return {e: 1 for i in ears.entering.values() for e in path_edges(ears.ears[i])}


def flipped_edges(ears: WellOriented, flip: Flip) -> Tour:
    """The new copies: the special ear whole, and each 2-ear on the way hanging from its head."""
    copies = dict.fromkeys(path_edges(flip.step.circuit.ear), 1)
    for tail, middle, head in (ears.ears[i] for i in flip.way):
        copies[edge(tail, middle)], copies[edge(middle, head)] = 0, 2
    return copies


def forest_on(ears: WellOriented, i: int) -> tuple[Edge, ...]:
    """U on the circuit of ear i."""
    ear = ears.ears[i]
    position = {v: j for j, v in enumerate(ear[1:-1], 1)}
    return tuple((position.get(ears.r[w], 0), position[w]) for w in ears.entered_at(i))


def lemma_8(
    circuit: Circuit, U: tuple[Edge, ...], chooser: Chooser, budget: Budget
) -> tuple[Pair, Colouring, Contest]:
    T = {j for j, v in enumerate(circuit.ear) if v in circuit.T}
    pair = _classify(length(circuit.ear), T, U)
    if pair is Pair.SPECIAL:
        # Red holds the first and the last edge, so the flip will not disturb the ear's ends.
        both = lemma_1(circuit, chooser)
        return pair, (), Contest(both.red, both.blue, Colour.RED, free_choice=False)
    if pair is Pair.BAD or not U or (not T and len(U) == 1):
        return pair, (), lemma_1(circuit, chooser)
    if T:
        colouring = _colouring(circuit, U, chooser, budget)
        red, blue = (
            solution_in(
                circuit, side, chooser, [e for e, c in zip(U, colouring, strict=True) if c is side]
            )
            for side in (Colour.RED, Colour.BLUE)
        )
        return pair, colouring, smaller(red, blue, chooser)
    # Lemma 4, case 2. A tie must go to the whole ear, or |C| would exceed twice the gain.
    red = solution_in(circuit, Colour.RED, chooser)
    blue = solution_in(circuit, Colour.BLUE, chooser, U)
    return pair, (), Contest(red, blue, Colour.BLUE if blue.size < red.size else Colour.RED, False)


def _step(
    ears: WellOriented, i: int, circuit: Circuit, chooser: Chooser, budget: Budget
) -> EarStep:
    entered_at, U = tuple(ears.entered_at(i)), forest_on(ears, i)
    pair, colouring, contest = lemma_8(circuit, U, chooser, budget)
    if colouring:
        C = tuple(w for w, c in zip(entered_at, colouring, strict=True) if c is not Colour.NONE)
    else:
        C = entered_at if contest.winner.free else ()
    return EarStep(i, circuit, entered_at, U, pair, colouring, contest, C)


def _classify(k: int, T: set[int], U: tuple[Edge, ...]) -> Pair:
    """For a circuit of k edges; T and U by position."""
    if len(U) != 1 or k % 2:
        return Pair.GOOD
    root, w = U[0]
    antipodal = abs(root - w) == k // 2 and {root, w} - {0} == T
    if k == 4:
        # The paper calls the antipodal 4-ear good, but it is case (ii) of Lemma 4 and gains 0.
        return Pair.BAD if antipodal or not T else Pair.GOOD
    if antipodal:
        return Pair.SPECIAL if root else Pair.BAD
    return Pair.GOOD


def _colouring(
    circuit: Circuit, U: tuple[Edge, ...], chooser: Chooser, budget: Budget
) -> Colouring:
    wish = tuple(Colour(letter) for letter in chooser.wish("colouring") if letter in "RB-")
    return wish if is_usable(circuit, U, wish) else colour_forest(circuit, U, budget)


def _special_flips(ears: WellOriented, steps: list[EarStep]) -> tuple[Flip, ...]:
    obstacle = {ears.r[w]: i for w, i in ears.entering.items() if length(ears.ears[i]) == 3}
    obstacle |= {ears.r[w]: ears.entering[w] for step in steps for w in step.C}
    return tuple(
        Flip(step, tuple(ears.way_from_root(w)), obstacle.get(ears.r[w]))
        for step in steps
        if step.pair is Pair.SPECIAL
        for w in step.entered_at
    )
