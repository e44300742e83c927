"""Section 1.1: an instance falls apart at its cut vertices into independent blocks."""

from collections.abc import Iterator
from dataclasses import dataclass

from explorer.graphs.graph import Edge, Graph, graph_from


@dataclass(frozen=True)
class Block:
    """A maximal 2-connected subgraph or a bridge, with the parities that it has to supply."""

    graph: Graph
    T: frozenset[int]
    gate: int
    """The vertex nearest to the instance's s."""

    @property
    def is_bridge(self) -> bool:
        return len(self.graph) == 2

    @property
    def ends(self) -> tuple[int, int] | None:
        """The block's own s and t; None if T has more than two vertices."""
        if len(self.T) > 2:
            return None
        s, t = sorted(self.T, key=lambda v: (v != self.gate, v)) or (self.gate, self.gate)
        return s, t

    @property
    def trivial_bound(self) -> int:
        """A spanning tree is needed, and a closed tour needs one edge more."""
        return len(self.graph) - bool(self.T)


def split_into_blocks(graph: Graph, s: int, T: frozenset[int]) -> tuple[Block, ...]:
    """The blocks of a connected graph, each after the block that leads to it from s."""
    odd = set(T)
    blocks: list[Block] = []
    for gate, edges in blocks_bottom_up(graph, s):
        whole = not blocks and 2 * len(edges) == sum(map(len, graph.values()))
        part = graph if whole else graph_from(edges)
        needs = {v for v in part if v != gate and v in odd}
        if len(needs) % 2:
            needs.add(gate)
            odd ^= {gate}
        blocks.append(Block(part, frozenset(needs), gate))
    return tuple(reversed(blocks))


def blocks_bottom_up(graph: Graph, s: int) -> Iterator[tuple[int, list[Edge]]]:
    """Hopcroft and Tarjan's search. Unlike networkx's, it names each block's gate."""
    depth, low = {s: 0}, {s: 0}
    edges: list[Edge] = []
    stack = [(s, iter(graph[s]), 0)]
    while stack:
        v, neighbours, first_edge = stack[-1]
        for w in neighbours:
            if w not in depth:
                depth[w] = low[w] = len(stack)
                stack.append((w, iter(graph[w]), len(edges)))
                edges.append((v, w))
                break
            if depth[w] < depth[v] - 1:
                edges.append((v, w))
                if depth[w] < low[v]:
                    low[v] = depth[w]
        else:
            stack.pop()
            if stack:
                parent = stack[-1][0]
                if low[v] < low[parent]:
                    low[parent] = low[v]
                elif low[v] >= depth[parent]:
                    yield parent, edges[first_edge:]
                    del edges[first_edge:]
