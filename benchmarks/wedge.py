"""Measures both forms of λ-ratio at the top of a gas sand that thins in shale."""
import json
from typing import NamedTuple

import numpy as np

import accuracy
import synthetic


class Rock(NamedTuple):
    vp: float
    vs: float
    rho: float

    def lame(self):
        return self.rho * (self.vp ** 2 - 2 * self.vs ** 2)


SHALE, GAS_SAND = Rock(2900, 1400, 2.3), Rock(2600, 1600, 2.1)
THICKNESSES_MS = range(2, 61, 2)
TOP_MS = 2000
SEARCH_MS = 12
NOISE_RMS = 0.01


def exact_pp(upper, lower, degrees):
    """The PP coefficient before the critical angle (Aki and Richards, equation 5.40)."""
    p = np.sin(np.radians(degrees)) / upper.vp
    p1, s1, p2, s2 = (np.sqrt(velocity ** -2.0 - p ** 2) for velocity in (upper.vp, upper.vs, lower.vp, lower.vs))
    d = 2 * (lower.rho * lower.vs ** 2 - upper.rho * upper.vs ** 2)
    a, b, c = lower.rho - upper.rho - d * p ** 2, lower.rho - d * p ** 2, upper.rho + d * p ** 2
    e, f, g, h = b * p1 + c * p2, b * s1 + c * s2, a - d * p1 * s2, a - d * p2 * s1
    return ((b * p1 - c * p2) * f - (a + d * p1 * s2) * h * p ** 2) / (e * f + g * h * p ** 2)


def write_stack(path, degrees):
    """One trace for each thickness, of primaries without noise."""
    from_top = 4 * np.arange(synthetic.SAMPLES) - TOP_MS
    traces = synthetic.new_traces(len(THICKNESSES_MS), synthetic.SAMPLES, ">f4")
    traces["inline"], traces["crossline"] = 1, 1 + np.arange(len(traces))
    traces["data"] = [exact_pp(SHALE, GAS_SAND, degrees) * synthetic.ricker(from_top)
                      + exact_pp(GAS_SAND, SHALE, degrees) * synthetic.ricker(from_top - ms) for ms in THICKNESSES_MS]
    path.write_bytes(synthetic.file_header(synthetic.SAMPLES, 5) + traces.tobytes())


def calibration(stacks):
    """A faultless tie about the mean of the two rocks, so that what is missed is the form's own doing."""
    tie, mean = synthetic.calibration(list(zip(accuracy.ANGLES, stacks))), Rock(*np.mean([SHALE, GAS_SAND], axis=0))
    tie["vpvs"] = mean.vp / mean.vs
    tie["trend"].update({name: [value, value] for name, value in mean._asdict().items()})
    for stack in tie["stacks"]:
        stack["noise"] = {"stepHz": 125, "power": [NOISE_RMS ** 2 / 125] * 2}  # Power is per hertz.
    return tie


def peak(estimate, trace):
    """The highest value near the top, as a map would extract it, with its interval and its distance from the top."""
    at = np.argmax(np.where(np.abs(estimate.times - TOP_MS) <= SEARCH_MS, estimate.value[trace], -np.inf))
    value, low, high = (np.exp(traces[trace, at]) for traces in estimate[1:])
    return f"{value:5.2f} ({low:4.2f} to {high:5.2f}) at {estimate.times[at] - TOP_MS:+3.0f} ms"


def measure(avoj, scratch):
    stacks, tie = [scratch / f"wedge-{angle}.sgy" for angle in accuracy.ANGLES], scratch / "wedge.json"
    for file, angle in zip(stacks, accuracy.ANGLES):
        write_stack(file, angle)
    tie.write_text(json.dumps(calibration(stacks)))
    forms = [form._replace(attributes=("lambda-ratio",)) for form in (accuracy.SAMPLES, accuracy.BEDS)]
    found = [accuracy.estimates(avoj, stacks, tie, form, scratch / f"wedge-{form.name}")["lambda-ratio"] for form in forms]
    ratio = SHALE.lame() / GAS_SAND.lame()
    print(f"The rocks' lambda-ratio is {ratio:.2f}.\nsand   true over 12 ms   " + "".join(f"{form.name:35}" for form in forms))
    for trace, ms in enumerate(THICKNESSES_MS):
        print(f"{ms:2} ms{ratio ** min(ms / 12, 1):17.2f}  " + "    ".join(peak(estimate, trace) for estimate in found))
