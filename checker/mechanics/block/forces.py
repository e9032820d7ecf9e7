"""A load on the block, in N for each metre of wall."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Force:
    down: float = 0.0
    outward: float = 0.0
    moment: float = 0.0  # about the toe; positive holds the block back

    @staticmethod
    def at(x: float, y: float, down: float, outward: float = 0.0) -> "Force":
        """Return a force that acts x m behind the toe and y m above it."""
        return Force(down, outward, down * x - outward * y)

    def __add__(self, other: "Force") -> "Force":
        return Force(
            self.down + other.down, self.outward + other.outward, self.moment + other.moment
        )

    def __mul__(self, factor: float) -> "Force":
        return Force(self.down * factor, self.outward * factor, self.moment * factor)
