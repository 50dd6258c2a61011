"""The HRV features of every window, each from the window's own samples, in doubles.
Arguments: the rate and the intervals in a window. Input: a line of marks, and a line of samples."""
import sys

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import signal, spatial, stats

rate, size = float(sys.argv[1]), int(sys.argv[2])
marks = np.array(sys.stdin.readline().split(), int)
samples = np.array(sys.stdin.readline().split(), float)


def approximate_entropy(rr):
    def phi(m):
        runs = sliding_window_view(rr, m)
        return np.log((spatial.distance.cdist(runs, runs, "chebyshev") <= 0.2 * rr.std(ddof=1)).mean(axis=1)).mean()

    return phi(2) - phi(3)


def spectrum(beats, rr):
    times = (beats[1:] - beats[1]) / rate
    tachogram = np.interp(np.arange(int(times[-1] * 4) + 1) / 4, times, rr)
    bins = max(256, 2 ** int(np.ceil(np.log2(24 * size))))
    hertz, power = signal.periodogram(tachogram, 4, "hann", bins, "constant")
    low, high = power[(hertz >= 0.04) & (hertz < 0.15)], power[(hertz >= 0.15) & (hertz <= 0.5)]
    return low.sum() / high.sum(), stats.entropy(power[(hertz > 0) & (hertz <= 0.5)])


def higuchi(ecg):
    """The textbook's, which normalises each of a lag's k curves by itself."""
    lags = np.arange(1, 9)
    lengths = [np.mean([np.abs(np.diff(ecg[m::k])).mean() * (len(ecg) - 1) / k**2 for m in range(k)]) for k in lags]
    return -np.polyfit(np.log(lags), np.log(lengths), 1)[0]


def hurst(pieces):
    sizes, ratios = [8, 16, 32, 64], []
    for n in sizes:
        blocks = np.vstack([piece[: len(piece) // n * n].reshape(-1, n) for piece in pieces])
        blocks = blocks[np.ptp(blocks, axis=1) > 0]
        walks = np.cumsum(blocks - blocks.mean(axis=1, keepdims=True), axis=1)
        ratios.append(np.mean(np.ptp(walks, axis=1) / blocks.std(axis=1)))
    return np.polyfit(np.log(sizes), np.log(ratios), 1)[0]


def lyapunov(pieces):
    orbits = [sliding_window_view(piece, 13)[:, ::4] for piece in pieces]
    rates = []
    for before, orbit in zip(orbits, orbits[1:]):
        probes = np.arange(32) * (len(orbit) - 16) // 32
        start, neighbours = spatial.KDTree(before[:-16]).query(orbit[probes])
        end = np.linalg.norm(orbit[probes + 16] - before[neighbours + 16], axis=1)
        rates.extend(np.log(np.hypot(end, 0.001) / np.hypot(start, 0.001)) / (16 / 360))
    return np.mean(rates)


for middle in range(len(marks)):
    beats = marks[max(0, middle - (size + 1) // 2) : middle + size // 2 + 1]
    rr = np.diff(beats) * 1000 / rate
    changes = np.diff(beats, 2) * 1000 / rate
    pieces = [
        np.interp(a + np.arange(int((b - a) * 360 / rate)) * rate / 360, np.arange(len(samples)), samples)
        for a, b in zip(beats, beats[1:])
    ]
    ratio, entropy = spectrum(beats, rr)
    print(
        rr.mean(),
        np.sqrt(np.mean(changes**2)),
        rr.std(ddof=1),
        changes.std(ddof=1),
        *[np.sum(np.abs(changes) > limit) / len(rr) for limit in (50, 10, 5)],
        ratio,
        approximate_entropy(rr),
        entropy,
        np.std((rr[1:] - rr[:-1]) / np.sqrt(2), ddof=1),
        np.std((rr[1:] + rr[:-1]) / np.sqrt(2), ddof=1),
        higuchi(np.concatenate(pieces)),
        hurst(pieces),
        lyapunov(pieces),
    )
