"""Times parsing dates and resampling them to months in pandas, as in dates-once.ts."""

import json
import sys
import time

import pandas as pd

path, column = sys.argv[1:]
frame = pd.read_csv(path, usecols=[column, "value"])
start = time.perf_counter()
dated = frame.assign(**{column: pd.to_datetime(frame[column])})
dated.resample("MS", on=column).mean()
print(json.dumps({"ms": (time.perf_counter() - start) * 1000, "mb": 0}))
