"""Holds a signal in memory, and answers each line with the number of beats that sleepecg's C backend finds in it."""
import sys

import numpy as np
from sleepecg import heartbeats

if "c" not in heartbeats._available_backends:
    sys.exit("sleepecg is installed without its C backend")
signal = np.fromfile(sys.argv[1], ">f4").astype(np.float64)
for _ in sys.stdin:
    print(len(heartbeats.detect_heartbeats(signal, float(sys.argv[2]), backend="c")), flush=True)
