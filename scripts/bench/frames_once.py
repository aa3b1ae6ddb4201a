"""One timed filter, group, merge and sort in pandas, as in frames-once.ts, without the reading."""

import json
import sys
import time

import pandas as pd

CO2 = "total_co2_emissions_excluding_lucf"
task, path = sys.argv[1:]
frame = pd.read_csv(path)


def together() -> pd.DataFrame:
    recent = frame[frame["year"] >= 2000]
    means = recent.groupby("country")[CO2].mean().reset_index(name="mean")
    joined = recent.merge(means, on="country", how="left")
    return joined.sort_values(CO2, ascending=False, kind="stable")


for _ in range(3 if task == "again" else 0):
    together()
start = time.perf_counter()
together()
print(json.dumps({"ms": (time.perf_counter() - start) * 1000, "mb": 0}))
