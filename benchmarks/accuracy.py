"""Scores avoj at real blind wells, and its ties on full-wave seismic. docs/choosing.md describes the folder of data."""
import itertools
import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
import segyio

ANGLES = (12, 24, 36)
FULL_WAVE_SCALES = (3e-5, 4e-5, 5e-5)
LAGS_MS = range(-4, 5)
STRONGEST_AT_TOROSA_MS = 2689


class Form(NamedTuple):
    """A way to compute the ratios."""
    name: str
    attributes: tuple
    parameters: tuple
    options: tuple


# At samples ρ-ratio needs PS stacks, which these surveys lack.
SAMPLES = Form("at samples", ("lambda-ratio", "poisson-far-near"), (), ("--deconvolve",))
BEDS = Form("beds=12", ("lambda-ratio", "poisson-far-near", "rho-ratio"), ("beds=12",), ())


class Well(NamedTuple):
    name: str
    stacks: list
    log: Path
    time_depth: Path
    inline: int
    crossline: int


class Estimate(NamedTuple):
    """The logarithms of a ratio and of the ends of its interval, by trace and then by time in ms."""
    times: np.ndarray
    value: np.ndarray
    low: np.ndarray
    high: np.ndarray


class Score(NamedTuple):
    correlation: float
    error: float
    inside: float

    def __str__(self):
        return f"correlation {self.correlation:5.2f}, error {self.error:4.2f}, {self.inside:4.0%} inside"


def call(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)


def stack_options(stacks):
    return [f"--pp={angle}={file}" for angle, file in zip(ANGLES, stacks)]


def tie(avoj, well, out, *options):
    call(avoj, "calibrate", *stack_options(well.stacks), "--well", well.log, "--time-depth", well.time_depth,
         "--at", f"{well.inline}/{well.crossline}", "--out", out, *options)
    return out


def estimates(avoj, stacks, calibration, form, out, *options):
    """Runs a form, and returns an Estimate for each of its attributes."""
    def read(name):
        with segyio.open(str(out / f"{name}.sgy"), ignore_geometry=True) as file, np.errstate(divide="ignore"):
            return file.samples, np.log(file.trace.raw[:])

    parameters = ",".join([*form.parameters, "outputs=value+low+high"])
    call(avoj, "run", *stack_options(stacks), "--calibration", calibration, "--trust-calibration", *form.options,
         *(f"--attribute={attribute}:{parameters}" for attribute in form.attributes),
         "--undefined", "nan", "--no-report", "--out", out, *options)
    return {name: Estimate(*read(name), read(f"{name}.low")[1], read(f"{name}.high")[1]) for name in form.attributes}


def score(estimate, times, truth):
    """The first trace against the truth, at the lag that correlates best. Answering 1 everywhere has an error of 1."""
    def at(lag):
        value, low, high = (np.interp(times + lag, estimate.times, traces[0]) for traces in estimate[1:])
        known = np.isfinite(value + truth)
        value, low, high, true = value[known], low[known], high[known], truth[known]
        return Score(np.corrcoef(value, true)[0, 1], np.linalg.norm(value - true) / np.linalg.norm(true),
                     np.mean((low <= true) & (true <= high)))

    return max(map(at, LAGS_MS), key=lambda found: found.correlation)


def strongest(estimate, times):
    """Which of some times has the highest value in the first trace."""
    return times[np.nanargmax(np.interp(times, estimate.times, estimate.value[0]))]


def poseidon_wells(data):
    def stacks(folder, prefix):
        return [folder / f"{prefix}-{name}.sgy" for name in ("near", "mid", "far")]

    def in_field(name, inline, crossline):
        return Well(name, stacks(field, name), field / f"{name}.las", field / f"{name}-time-depth.csv", inline, crossline)

    torosa, field = data / "data/poseidon", data / "field/poseidon"
    return [Well("torosa-1", stacks(torosa, "torosa"), torosa / "torosa-1.las", torosa / "torosa-1-time-depth.las", 1194, 2513),
            in_field("kronos-1", 2410, 2669), in_field("poseidon-2", 2858, 2289)]


def blind_pairs(avoj, data, scratch):
    """Prints the scores. Returns the mean one of λ-ratio between beds, and how far in ms each tie puts Torosa-1's anomaly."""
    wells, means, misses = poseidon_wells(data), {}, {}
    ties = {well.name: tie(avoj, well, scratch / f"{well.name}.json", "--fill-logs") for well in wells}
    for form in (SAMPLES, BEDS):
        scores = {attribute: {} for attribute in form.attributes}
        for tied, blind in itertools.permutations(wells, 2):
            truth = np.genfromtxt(data / f"field/poseidon/{blind.name}-truth.csv", delimiter=",", names=True, deletechars="")
            found = estimates(avoj, blind.stacks, ties[tied.name], form, scratch / f"{form.name}-{tied.name}-{blind.name}",
                              "--inlines", blind.inline, "--crosslines", blind.crossline)
            for attribute, estimate in found.items():
                scores[attribute][f"{tied.name} to {blind.name}"] = score(estimate, truth["time_ms"], truth[attribute])
            if blind.name == "torosa-1":
                time = strongest(found["lambda-ratio"], truth["time_ms"])
                print(f"The strongest lambda-ratio at torosa-1, {form.name}, tied at {tied.name}: {time:.0f} ms")
                misses[form, tied.name] = abs(time - STRONGEST_AT_TOROSA_MS)
        for attribute, pairs in scores.items():
            means[form, attribute] = Score(*np.mean(list(pairs.values()), axis=0))
            print(f"{attribute + ', ' + form.name:34}{means[form, attribute]}")
            print("".join(f"  {pair:32}{found}\n" for pair, found in pairs.items()), end="", flush=True)
    return means[BEDS, "lambda-ratio"], {name: miss for (form, name), miss in misses.items() if form == BEDS}


def full_wave(avoj, data, scratch):
    """Prints each scale that a tie finds, over the true one."""
    for name in ("torosa-1", "poseidon-2"):
        folder = data / "field/full-wave" / name
        well = Well(name, [folder / f"{angle}.sgy" for angle in ANGLES], folder / "log.csv", folder / "time-depth.csv", 2, 2)
        stacks = json.loads(tie(avoj, well, scratch / f"full-wave-{name}.json").read_text())["stacks"]
        ratios = ", ".join(f"{stack['scale'] / true:.2f}" for stack, true in zip(stacks, FULL_WAVE_SCALES))
        print(f"{'full-wave scales, ' + name:34}{ratios} times the true ones", flush=True)
