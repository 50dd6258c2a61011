"""Takes a signal on standard input and requests as arguments, and prints an array a line, by PyWavelets and SciPy."""
import sys
import warnings

import numpy as np
import pywt
from scipy import ndimage

warnings.simplefilter("ignore")  # PyWavelets warns of bands that are shorter than the wavelet.
SIGNAL = np.loadtxt(sys.stdin)


def bands(wavelet, length, levels):
    """The approximation, the details from the coarsest on, and the signal rebuilt without the finest."""
    all_bands = pywt.wavedec(SIGNAL[: int(length)], wavelet, level=int(levels))
    return [*all_bands, pywt.waverec([*all_bands[:-1], 0 * all_bands[-1]], wavelet)[: int(length)]]


def statistics(start, end):
    row = []
    a4, d4, d3, d2, _ = pywt.wavedec(SIGNAL[int(start) : int(end)], "db4", level=4)
    for band in d2, d3, d4, a4:
        scores = (band - band.mean()) / band.std()
        row += [band.mean(), np.median(band), band.std(), band.var()]
        row += [np.mean(scores**4), np.mean(scores**3), np.sqrt(np.mean(band**2))]
    return [row]


def denoised(mode, strength, depth):
    """Four levels are shrunk. A deeper approximation is removed."""
    all_bands = pywt.wavedec(SIGNAL, "sym10", level=int(depth))
    threshold = float(strength) * np.median(abs(all_bands[-1])) / 0.6745 * np.sqrt(2 * np.log(len(SIGNAL)))
    all_bands[-4:] = [pywt.threshold(band, threshold, mode) for band in all_bands[-4:]]
    all_bands[0] *= int(depth) == 4
    return [pywt.waverec(all_bands, "sym10")[: len(SIGNAL)]]


def without_medians(first, second):
    inner = ndimage.median_filter(SIGNAL, int(first), mode="nearest")
    return [SIGNAL - ndimage.median_filter(inner, int(second), mode="nearest")]


def without_polynomials(order, *borders):
    parts = []
    for chunk in np.split(SIGNAL, [int(border) for border in borders]):
        time = np.arange(len(chunk))
        present = np.isfinite(chunk)
        parts.append(chunk - np.polynomial.Legendre.fit(time[present], chunk[present], int(order))(time))
    return [np.concatenate(parts)]


for request in sys.argv[1:]:
    name, *arguments = request.split()
    for values in globals()[name](*arguments):
        print(*("NaN" if np.isnan(value) else float(value) for value in values))
