"""One timed read in pandas, without its import. The peak memory is the whole process's."""

import json
import resource
import sys
import time

import pandas as pd

start = time.perf_counter()
pd.read_csv(sys.argv[1])["energy_co2_emissions"].sum()
ms = (time.perf_counter() - start) * 1000
# In bytes on macOS, and kilobytes elsewhere.
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(json.dumps({"ms": ms, "mb": peak / (2**20 if sys.platform == "darwin" else 2**10)}))
