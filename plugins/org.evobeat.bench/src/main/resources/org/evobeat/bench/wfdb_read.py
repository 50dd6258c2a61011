"""Prints wfdb-python's best time to read all leads of a record as physical values, and their sum."""
import sys
import time

import wfdb

record, repeats = sys.argv[1], int(sys.argv[2])
best = float("inf")
for _ in range(repeats):
    values = None
    start = time.perf_counter()
    values = wfdb.rdrecord(record).p_signal
    best = min(best, time.perf_counter() - start)
print(f"took {best:.6f} s, sum {values.sum():.3f}")
