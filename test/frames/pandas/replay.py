"""Replays the chains of chains.ts in pandas: one in each line, and its results in a line back."""

import json
import sys
import warnings

import numpy as np
import pandas as pd

warnings.simplefilter("ignore")


def heading(label: object) -> str:
    if pd.isna(label):
        return "gap"
    return f"{label:.15g}" if isinstance(label, float) else str(label)


def plain(x: object) -> object:
    if isinstance(x, pd.DataFrame):
        rows = x.astype(object).values
        return {"columns": [*map(heading, x)], "index": plain(x.index), "values": plain(rows)}
    if isinstance(x, pd.Series):
        return {"index": plain(x.index), "values": plain(x.tolist())}
    if isinstance(x, (list, tuple, np.ndarray, pd.Index)):
        return [plain(item) for item in x]
    if pd.isna(x):
        return None
    if x in (np.inf, -np.inf):
        return "Infinity" if x > 0 else "-Infinity"
    return x.item() if isinstance(x, np.generic) else x


def named(length: int) -> list:
    return [f"r{i}" for i in range(length)]


def merge(left: pd.DataFrame, right: pd.DataFrame, on: list, how: str) -> pd.DataFrame:
    """With Danfo's columns. Rows get the order that pandas documents, but does not always give."""
    taken = {*left, *right}
    free = {c: next(f"{c}_{i}" for i in range(1, 99) if f"{c}_{i}" not in taken) for c in right}
    right = right.rename(columns={c: free[c] for c in right if c in left and c not in on})
    left, right = left.assign(L=range(len(left))), right.assign(R=range(len(right)))
    order = {"right": ["R", "L"], "outer": [*on, "L", "R"]}.get(how, ["L", "R"])
    merged = left.merge(right, on=on, how=how).sort_values(order, ignore_index=True)
    return merged[on + [c for c in merged if c not in [*on, "L", "R"]]]


def describe(x: pd.DataFrame) -> pd.DataFrame:
    names = ["count", "mean", "std", "min", "median", "max", "var"]
    return x.agg(names).rename({"var": "variance"})


def dummies(text: pd.Series) -> np.ndarray:
    return pd.get_dummies(text, dtype=int)[list(text.dropna().unique())].values


def melt_back(wide: pd.DataFrame) -> pd.DataFrame:
    wide.columns = ["NaN" if pd.isna(name) else name for name in wide]
    return wide.reset_index().melt(wide.index.name)


def within(values: pd.Series, keys: pd.Series, work: object) -> pd.Series:
    result = values * np.nan
    for _, group in values.groupby(keys):
        result[group.index] = work(group)
    return result


def fit(x: pd.Series, y: pd.Series) -> list:
    both = x.notna() & y.notna()
    x, y = x[both], y[both]
    if x.nunique() < 2:
        raise ValueError("no line")
    slope = x.cov(y) / x.var()
    return [slope, y.mean() - slope * x.mean(), x.corr(y) ** 2, len(x)]


def curve(x: pd.Series, y: pd.Series) -> list:
    slope, intercept, *_ = fit(x, y)
    return [intercept, slope]


def iso(times: pd.Series) -> pd.Series:
    has_clock = (times.dropna() != times.dropna().dt.normalize()).any()
    return times.dt.strftime("%Y-%m-%d %H:%M:%S" if has_clock else "%Y-%m-%d")


def resampled(values: pd.Series, times: pd.Series, rule: str, statistic: str) -> pd.Series:
    result = values.set_axis(times)[times.notna().values].resample(rule).agg(statistic)
    return result.set_axis(result.index.strftime("%Y-%m-%d"))


def frame_of(columns: list) -> pd.DataFrame:
    return pd.DataFrame(
        {c["name"]: pd.Series(c["values"], dtype=str if c["isText"] else float) for c in columns}
    )


def replay(chain: dict) -> list:
    start, other = map(frame_of, chain["tables"])
    scope = dict(globals(), df=start, first=start, start=start, other=other, words=chain["words"])
    outcomes = []
    for step in chain["steps"]:
        try:
            exec(step["theirs"], scope)
        except Exception as error:
            outcomes.append({"error": repr(error)})
            continue
        outcomes.append({"result": plain(scope["result"])})
        if step["kind"] != "probe":
            scope["df"] = scope["result"]
        if step["kind"] in ("new", "again"):
            scope["first"] = scope["result"]
    return outcomes


for line in sys.stdin:
    print(json.dumps(replay(json.loads(line))), flush=True)
