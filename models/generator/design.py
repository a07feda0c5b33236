"""A design problem in its natural variables."""

from types import SimpleNamespace

import numpy as np

from example import Example, item, slsqp, upto
from nlexpr import total


class Beam(Example):
    kind, method = "conic", "SciPy SLSQP"
    data = SimpleNamespace(segments=4, force=1.2, modulus=2000, strength=12, sag=0.033, aspect=3)

    def build(self, m, d):
        segments = upto(d.segments)
        width, height = ({i: m.var(item(name, i), 0) for i in segments} for name in ("Width", "Height"))
        m.minimize(total(width[i] * height[i] for i in segments), "Volume")
        for i in segments:
            m.add(6 * i * d.force / (width[i] * height[i] ** 2) <= d.strength, item("Stress", i))
        for i in segments:
            m.add(height[i] <= d.aspect * width[i], item("Shape", i))
        drops = (4 * (i**3 - (i - 1) ** 3) * d.force / (d.modulus * width[i] * height[i] ** 3) for i in segments)
        m.add(total(drops) <= d.sag, "Deflection")

    def optimum(self, d):
        """Height is worth more than width in every row, so each segment is as slender as it may be."""
        i = np.array(upto(d.segments))
        lowest = (6 * i * d.force * d.aspect / d.strength) ** (1 / 3)

        def room(height):
            return 1 - (4 * (i**3 - (i - 1) ** 3) * d.force * d.aspect / (d.modulus * height**4)).sum() / d.sag

        return slsqp(lambda h: h @ h / d.aspect, 2 * lowest, nonnegative=[room], bounds=[(h, None) for h in lowest])


EXAMPLES = [Beam()]
