"""The five attributes as a competent script would compute them: in blocks, with segyio and NumPy.

usage: attributes_numpy.py OUT PP5 PP30 PP45 PS64
It trusts that the stacks are sorted alike, and knows nothing of mutes.
"""
import shutil
import sys

import numpy as np
import segyio

BLOCK = 500
NAMES = ["impedance-j", "t-indicator", "lambda-ratio", "rho-ratio", "poisson-far-near"]
EXPONENT = np.float32(1 / (1 - 2 / 1.9**2))


def create(path, template):
    """Copying a file is far quicker than writing its trace headers through segyio."""
    shutil.copyfile(template, path)
    with segyio.open(path, "r+", ignore_geometry=True) as file:
        file.bin[segyio.BinField.Format] = 5
    return segyio.open(path, "r+", ignore_geometry=True)


folder, *paths = sys.argv[1:]
inputs = [segyio.open(path, ignore_geometry=True) for path in paths]
outputs = [create(f"{folder}/{name}.sgy", paths[0]) for name in NAMES]
for start in range(0, inputs[0].tracecount, BLOCK):
    block = slice(start, start + BLOCK)
    near, mid, far, converted = ((1 - r) / (1 + r) for r in (file.trace.raw[block] for file in inputs))
    for file, values in zip(outputs, (mid, 1 - mid, far**EXPONENT, converted, far / near)):
        file.trace[block] = values
for file in inputs + outputs:
    file.close()
