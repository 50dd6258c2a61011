# Times MLPClassifier on a file of big-endian floats: the columns one after the other, and the classes last.
import sys
import time
import warnings

import numpy
import sklearn
from sklearn.neural_network import MLPClassifier
from threadpoolctl import threadpool_info

rows, units, epochs, batch = map(int, sys.argv[2:6])
columns = numpy.fromfile(sys.argv[1], ">f4").reshape(-1, rows)
inputs = numpy.ascontiguousarray(columns[:-1].T, numpy.float32)
network = MLPClassifier((units,), batch_size=batch, learning_rate_init=float(sys.argv[6]), max_iter=epochs,
                        n_iter_no_change=epochs, random_state=1)
warnings.simplefilter("ignore")
start = time.perf_counter()
network.fit(inputs, columns[-1].astype(int))
seconds = time.perf_counter() - start
blas = [f"{pool['internal_api']} ({pool.get('architecture')})" for pool in threadpool_info() if pool["user_api"] == "blas"]
print(f"scikit-learn {sklearn.__version__} on {', '.join(blas) or 'no fast BLAS'}"
      f" took {seconds:.2f} s to a loss of {network.loss_:.4f}")
