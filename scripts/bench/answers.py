"""The seven answers in pandas."""

import json
import sys

import pandas as pd

TOTAL = "total_co2_emissions_excluding_lucf"
PER_CAPITA = f"{TOTAL}_per_capita"
POWER = "electricity_and_heat_co2_emissions"

data = pd.read_csv(sys.argv[1], index_col=["country", "year"])


def above_the_usa(year: int) -> list[str]:
    per_capita = data[PER_CAPITA].xs(year, level="year")
    return list(per_capita.index[per_capita > per_capita["United States"]])


luxembourg = data.loc[("Luxembourg", 2014)]
china = data.loc["China", POWER]
growth = china[2020] / china[1990]
answers = [
    data.index.get_level_values("country").nunique(),
    data.loc["Mexico"].index.tolist(),
    above_the_usa(1990),
    above_the_usa(2020),
    round(luxembourg[TOTAL] * 1e6 / luxembourg[PER_CAPITA]),
    growth,
    china[2020] * growth ** (50 / 30),
]
print(json.dumps({f"answer{i + 1}": answer for i, answer in enumerate(answers)}))
