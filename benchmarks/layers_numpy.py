"""Buland and Omre's inversion as a competent script would compute it: filters designed once, and applied in blocks by FFT.

usage: layers_numpy.py OUT CALIBRATION STACK...
It takes PP stacks in the calibration's order, with zero-phase wavelets and a scale of 1. It knows nothing of mutes.
"""
import json
import shutil
import sys
from pathlib import Path

import numpy as np
import segyio
from scipy import fft

BLOCK, STEP, HALF = 200, 0.004, 60
TREND_HZ, NOISE_FLOOR = 6, 1e-3
NAMES = ["ip", "vpvs", "lambda-rho"]
HERTZ = np.arange(0.5, 0.5 / STEP)

# From ln Vp, ln Vs and ln density to ln Ip, ln Vp/Vs and ln density.
TO_COMPONENTS = np.array([[1, 0, 1], [1, -1, 0], [0, 0, 1]])


def prior(trend):
    """The covariance of the components in each hertz. The trend's is of what lies above TREND_HZ."""
    turn = 2 * np.pi * trend["correlationTimeMs"] / 1000
    share = 2 / np.pi * turn / (1 + (turn * HERTZ) ** 2) / (1 - 2 / np.pi * np.arctan(turn * TREND_HZ))
    return share[:, None, None] * (TO_COMPONENTS @ trend["covariance"] @ TO_COMPONENTS.T)


def response(stack, vpvs):
    """By frequency, what a unit of each component leaves in a stack."""
    theta, wavelet = np.radians(stack["angle"]), stack["wavelet"]["samples"]
    shear = (np.sin(theta) / vpvs) ** 2
    weights = np.array([0.5 / np.cos(theta) ** 2, -4 * shear, 0.5 - 2 * shear]) @ np.linalg.inv(TO_COMPONENTS)
    seconds = STEP * (np.arange(len(wavelet)) - len(wavelet) // 2)
    spectrum = STEP * np.exp(-2j * np.pi * np.outer(HERTZ, seconds)) @ wavelet
    return np.outer(2j * np.pi * HERTZ * spectrum, weights)


def filters(tie):
    """By component and stack, the taps of the posterior mean."""
    trend, stacks = tie["trend"], tie["stacks"]
    forward = np.stack([response(stack, np.mean(trend["vp"]) / np.mean(trend["vs"])) for stack in stacks], axis=1)
    cross = prior(trend) @ forward.conj().transpose(0, 2, 1)
    data = forward @ cross
    for s, stack in enumerate(stacks):
        noise = stack["noise"]
        stated = np.interp(HERTZ, noise["stepHz"] * np.arange(len(noise["power"])), noise["power"])
        data[:, s, s] += np.maximum(stated, NOISE_FLOOR * data[:, s, s].real.max())
    lags = np.arange(-HALF, HALF + 1)
    taps = 2 * STEP * np.einsum("fcs,fl->csl", cross @ np.linalg.inv(data), np.exp(2j * np.pi * STEP * np.outer(HERTZ, lags))).real
    return taps * (1 + np.cos(np.pi * np.maximum(0, 2 * abs(lags) / (HALF + 1) - 1))) / 2


def create(path, template):
    shutil.copyfile(template, path)
    with segyio.open(path, "r+", ignore_geometry=True) as file:
        file.bin[segyio.BinField.Format] = 5
    return segyio.open(path, "r+", ignore_geometry=True)


folder, calibration, *paths = sys.argv[1:]
tie = json.loads(Path(calibration).read_text())
inputs = [segyio.open(path, ignore_geometry=True) for path in paths]
outputs = [create(f"{folder}/layer-properties.{name}.sgy", paths[0]) for name in NAMES]
times = inputs[0].samples
vp, vs, rho = (np.interp(times, tie["trend"]["timeMs"], tie["trend"][name]).astype("f4") for name in ("vp", "vs", "rho"))
length = fft.next_fast_len(len(times) + HALF, real=True)
gains = fft.rfft(filters(tie)[:2].astype("f4"), length)
for start in range(0, inputs[0].tracecount, BLOCK):
    block = slice(start, start + BLOCK)
    spectra = [fft.rfft(file.trace.raw[block], length) for file in inputs]
    departures = (fft.irfft(sum(map(np.multiply, row, spectra)), length)[:, HALF:HALF + len(times)] for row in gains)
    ip, vpvs = (background * np.exp(departure) for background, departure in zip((vp * rho, vp / vs), departures))
    for file, values in zip(outputs, (ip, vpvs, 1e-6 * ip**2 * (1 - 2 / vpvs**2))):
        file.trace[block] = values
for file in inputs + outputs:
    file.close()
