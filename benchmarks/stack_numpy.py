"""Angle stacks as a vectorised script would make them: hyperbolic moveout with 8-point sinc, and Dix.

usage: stack_numpy.py OUT GATHERS VELOCITIES FOLD RANGE...
Each gather has its own offsets and velocities. The table has two CDPs, with picks at the same times.
"""
import sys

import numpy as np

import synthetic

PHASES = 1024
TAPS = np.arange(-3, 5)
LAGS = TAPS[:, None] - np.arange(PHASES) / PHASES
SINC = (np.sinc(LAGS) * np.i0(5 * np.sqrt(1 - (LAGS / 4) ** 2)) / np.i0(5)).astype(np.float32)

folder, path, table, fold, *ranges = sys.argv[1:]
fold, samples = int(fold), synthetic.SAMPLES
traces = np.memmap(path, synthetic.trace_type(samples, ">f4"), "r", offset=3600)
picks = np.loadtxt(table, skiprows=1).reshape(2, -1, 3)
t0 = np.arange(samples, dtype=np.float32) * np.float32(0.004) + np.float32(1e-6)
within = np.clip(t0 * 1000, picks[0, 0, 1], picks[0, -1, 1])
ends = [np.sqrt(np.interp(within, p[:, 1], p[:, 2] ** 2 * p[:, 1]) / within).astype(np.float32) for p in picks]
above = np.maximum(0, np.arange(samples) - 15)
limits = np.sin(np.radians([[float(a) for a in r.split("-")] for r in ranges]))
stacks = [synthetic.new_traces(len(traces) // fold, samples, ">f4") for _ in ranges]
rows = np.arange(fold)[:, None] * (samples + 8)

for g in range(len(traces) // fold):
    gather = traces[g * fold:(g + 1) * fold]
    share = np.float32((gather["cdp"][0] - picks[0, 0, 0]) / (picks[1, 0, 0] - picks[0, 0, 0]))
    v = ends[0] + share * (ends[1] - ends[0])
    interval = np.sqrt((v * v * t0 - (v * v * t0)[above]) / np.maximum(t0 - t0[above], np.float32(1e-9)))
    lateral = np.abs(gather["offset"]).astype(np.float32)[:, None] / v
    time = np.sqrt(t0 * t0 + lateral * lateral)
    sine = interval * lateral / (v * time)
    index = time / np.float32(0.004)
    live = index <= samples - 1
    below = np.minimum(index, samples - 1).astype(np.int32)
    phase = (np.minimum(index - below, np.float32(0.999)) * PHASES).astype(np.int32)
    padded = np.pad(gather["data"].astype(np.float32), ((0, 0), (3, 5))).ravel()
    first = rows + below
    flat = sum(SINC[k].take(phase) * padded[k:].take(first) for k in range(len(TAPS)))
    for stack, (low, high) in zip(stacks, limits):
        inside = live & (sine >= low) & (sine < high)
        stack["data"][g] = (flat * inside).sum(0) / np.maximum(1, inside.sum(0))
        stack["cdp"][g] = gather["cdp"][0]

for stack, name in zip(stacks, ranges):
    with open(f"{folder}/angles-{name}.sgy", "wb") as file:
        file.write(synthetic.file_header(samples, 5))
        stack.tofile(file)
