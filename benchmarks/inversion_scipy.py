"""The damped exact inversion as a loop over scipy.optimize.least_squares. Prints nanoseconds a sample."""
import time

import numpy as np
from scipy.optimize import least_squares

SINES = np.sin(np.radians([5, 12, 19, 26, 33]))


def pp(half):
    (a1, b1, r1), (a2, b2, r2) = (1 - half) * [1, 0.5, 1], (1 + half) * [1, 0.5, 1]
    p2 = (SINES / a1) ** 2
    cp1, cs1, cp2, cs2 = (np.sqrt(1 - v * v * p2 + 0j) for v in (a1, b1, a2, b2))
    q = 2 * (r2 * b2 * b2 - r1 * b1 * b1)
    x, y = r2 - q * p2, r1 + q * p2
    plus = q * q * p2 * cp1 * cs1 * cp2 * cs2 + r1 * r2 * b1 * a2 * cp1 * cs2 + a2 * b2 * cp1 * cs1 * x * x
    minus = r1 * r2 * a1 * b2 * cp2 * cs1 + a1 * b1 * cp2 * cs2 * y * y + a1 * a2 * b1 * b2 * p2 * (x - r1) ** 2
    return ((plus - minus) / (plus + minus)).real


random = np.random.default_rng(1)
samples = [pp(0.05 * random.standard_normal(3)) + 0.005 * random.standard_normal(5) for _ in range(1000)]
start = time.perf_counter()
for data in samples:
    least_squares(lambda half: np.concatenate([pp(half) - data, 0.05 * half]), np.zeros(3))
print((time.perf_counter() - start) / len(samples) * 1e9)
