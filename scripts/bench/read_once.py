"""One timed read in pandas, without its import."""

import json
import sys
import time

import pandas as pd

start = time.perf_counter()
pd.read_csv(sys.argv[1])
print(json.dumps({"ms": (time.perf_counter() - start) * 1000, "mb": 0}))
