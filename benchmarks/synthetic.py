"""Synthetic SEG-Y and ZGY for the benchmarks."""
import struct

import numpy as np
import segyio

SAMPLES = 1000


def trace_type(samples, sample_type):
    fields = {"cdp": (">i4", 20), "offset": (">i4", 36), "samples": (">u2", 114), "interval": (">u2", 116),
              "inline": (">i4", 188), "crossline": (">i4", 192), "data": ((sample_type, samples), 240)}
    return np.dtype({"names": list(fields), "formats": [f for f, _ in fields.values()],
                     "offsets": [at for _, at in fields.values()]})


def file_header(samples, format_code):
    header = np.zeros(1800, ">u2")
    header[:1600] = 0x4040
    header[[1608, 1610, 1612]] = 4000, samples, format_code
    return header.tobytes()


def new_traces(count, samples, sample_type):
    traces = np.zeros(count, trace_type(samples, sample_type))
    traces["samples"], traces["interval"] = samples, 4000
    return traces


def to_ibm(values):
    fraction, exponent = np.frexp(np.abs(values))
    hex_exponent = -(-exponent // 4)
    digits = np.ldexp(fraction, 24 + exponent - 4 * hex_exponent).astype(np.uint32)
    return (values < 0).astype(np.uint32) << 31 | (hex_exponent + 64).astype(np.uint32) << 24 | digits


def band_limited(seed, traces, delay=0, loss=0):
    """Noise with an RMS of 1 and the spectrum of a 30 Hz Ricker wavelet, late by some seconds and less exp(-loss * Hz)."""
    hertz = np.fft.rfftfreq(SAMPLES, 0.004)
    spectrum = (hertz / 30) ** 2 * np.exp(-(hertz / 30) ** 2 - loss * hertz - 2j * np.pi * hertz * delay)
    noise = np.random.default_rng(seed).standard_normal((traces, SAMPLES))
    filtered = np.fft.irfft(np.fft.rfft(noise) * spectrum)
    return filtered / filtered.std()


def ricker(ms):
    """A 30 Hz Ricker wavelet with a peak of 1."""
    square = (np.pi * 30 * ms / 1000) ** 2
    return (1 - 2 * square) * np.exp(-square)


def calibration(stacks):
    """What a well tie would find of PP stacks, given as pairs of an angle and a file."""
    tied = {"mode": "PP", "scale": 1, "scaleSigma": 0.05,
            "wavelet": {"stepMs": 4, "samples": list(ricker(4 * np.arange(-25, 26)))},
            "noise": {"stepHz": 125, "power": [1e-6, 1e-6]}}
    trend = {"timeMs": [0, 4000], "vp": [2000, 4000], "vs": [900, 2200], "rho": [2.1, 2.5], "vpvsSigma": [0.05, 0.05],
             "covariance": [[0.005, 0.007, 0.0005], [0.007, 0.015, 0.0007], [0.0005, 0.0007, 0.0009]], "correlationTimeMs": 8}
    return {"version": 2, "well": "synthetic", "inline": 1, "crossline": 1, "vpvs": 1.9, "scaleCorrelation": 0, "trend": trend,
            "stacks": [{**tied, "angle": angle, "file": file.name} for angle, file in stacks]}


def write_stack(path, inlines, crosslines, seed, order="inline", delay=0, loss=0):
    """A stack of IBM floats. Stacks share their reflectors, and differ by noise."""
    pool = to_ibm(0.04 * band_limited(100, 1009, delay, loss) + 0.01 * band_limited(seed, 1009, delay, loss))
    cells = np.arange(inlines * crosslines)
    if order == "crossline":
        cells = cells.reshape(inlines, crosslines).T.ravel()
    elif order == "shuffled":
        np.random.default_rng(seed).shuffle(cells)
    with open(path, "wb") as file:
        file.write(file_header(SAMPLES, 1))
        for block in np.array_split(cells, inlines):
            traces = new_traces(len(block), SAMPLES, ">u4")
            traces["inline"], traces["crossline"] = block // crosslines + 1, block % crosslines + 1
            traces["data"] = pool[block % len(pool)]
            traces.tofile(file)


def write_horizon(path, inlines, crosslines):
    """A dipping plane, with a pick at every trace."""
    picks = (f"{i} {x} {2000 + i / 3 + x / 7:.2f}\n" for i in range(1, inlines + 1) for x in range(1, crosslines + 1))
    path.write_text("inline crossline time(ms)\n" + "".join(picks))


def write_zgy(path, stack, inlines, crosslines):
    """The twin of a stack in inline order, as ZGY version 4, which needs no coarse levels."""
    levels = [-(-np.array([inlines, crosslines, SAMPLES]) // 64)]
    while levels[-1].max() > 1:
        levels.append(-(-levels[-1] // 2))
    ni, nj, nk = levels[0]
    header = bytearray(351 + 2064 + 8 * sum(level[:2].prod() + level.prod() for level in levels) - 8 * ni * nj * nk)
    struct.pack_into("<4sIx3iB2f", header, 0, b"VBS", 4, 64, 64, 64, 6, -1, 1)
    struct.pack_into("<6f3i", header, 79, 1, 1, 0, 1, 1, 4, inlines, crosslines, SAMPLES)
    struct.pack_into("<BdI", header, 333, 2, 0.001, 5)
    offsets = (1 + np.arange(ni * nj * nk, dtype="<u8").reshape(ni, nj, nk)) << 20
    with segyio.open(str(stack), ignore_geometry=True) as source, open(path, "wb") as out:
        out.write((header + offsets.T.tobytes()).ljust(1 << 20, b"\0"))
        for first in range(0, inlines, 64):
            row = source.trace.raw[first * crosslines:(first + 64) * crosslines].reshape(-1, crosslines, SAMPLES)
            padded = np.pad(row, [(0, -size % 64) for size in row.shape])
            out.write(padded.reshape(64, nj, 64, nk, 64).transpose(1, 3, 0, 2, 4).astype("<f4").tobytes())


def write_gathers(path, cmps, fold):
    """IEEE gathers with irregular offsets to about 3 km."""
    pool, random = 0.04 * band_limited(7, 1009), np.random.default_rng(7)
    with open(path, "wb") as file:
        file.write(file_header(SAMPLES, 5))
        for cmp in range(1, cmps + 1):
            traces = new_traces(fold, SAMPLES, ">f4")
            traces["cdp"], traces["offset"] = cmp, 50 * np.arange(fold) + random.integers(50, 100, fold)
            traces["data"] = pool[random.integers(0, len(pool), fold)]
            traces.tofile(file)


def first_traces(path):
    return np.fromfile(path, trace_type(SAMPLES, ">f4"), 2000, offset=3600)["data"]


def difference(a, b, statistic=np.max):
    """A statistic of the differences between the first traces of two IEEE files."""
    return statistic(np.abs(first_traces(a) - first_traces(b)))


def mismatch(a, b, statistic=np.median):
    """A statistic of the differences between the first traces of two IEEE files, as a share of the second's standard deviation."""
    return difference(a, b, statistic) / first_traces(b).std()
