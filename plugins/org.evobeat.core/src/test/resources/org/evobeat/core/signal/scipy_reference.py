"""Prints SciPy's sections, causal output and zero-phase output, a line each, for a signal on standard input."""
import sys

import numpy as np
from scipy import signal

kind, order, low, high, rate = sys.argv[1], int(sys.argv[2]), *map(float, sys.argv[3:])
band, edges = {
    "BAND_PASS": ("bandpass", [low, high]),
    "LOW_PASS": ("lowpass", high),
    "HIGH_PASS": ("highpass", low),
    "NOTCH": ("bandstop", [low, high]),
}[kind]
sections = signal.butter(order, edges, band, fs=rate, output="sos")
samples = np.loadtxt(sys.stdin)
causal, _ = signal.sosfilt(sections, samples, zi=signal.sosfilt_zi(sections) * samples[0])
for values in (np.delete(sections, 3, axis=1).ravel(), causal, signal.sosfiltfilt(sections, samples)):
    print(*map(float, values))
