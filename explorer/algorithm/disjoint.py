"""Disjoint sets over integers, created on first use.

The searches make thousands of these, each touching a few vertices, so it has to cost nothing to
start one.
"""


class DisjointSets:
    def __init__(self) -> None:
        self._parent: dict[int, int] = {}

    def find(self, v: int) -> int:
        parent = self._parent
        if (root := parent.get(v, v)) not in parent:
            return root
        while root in parent:
            root = parent[root]
        while v != root:
            parent[v], v = root, parent[v]
        return root

    def join(self, keep: int, other: int) -> bool:
        """Merge two sets under the name of the first. False if they were one already."""
        keep, other = self.find(keep), self.find(other)
        if keep != other:
            self._parent[other] = keep
        return keep != other
