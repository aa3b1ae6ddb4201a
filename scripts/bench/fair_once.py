"""Times FaIR's run() on our members and inputs: fair_once.py INPUT_JSON RESULTS_JSON."""

import json
import sys
import time
from pathlib import Path

import numpy as np
from fair import FAIR
from fair.interface import fill, initialise

given = json.loads(Path(sys.argv[1]).read_text())
members = given["members"]


def field(name: str) -> np.ndarray:
    return np.array([member[name] for member in members])


def species(kind: str, input_mode: str) -> dict:
    return {
        "type": kind,
        "input_mode": input_mode,
        "greenhouse_gas": kind == "co2",
        "aerosol_chemistry_from_emissions": False,
        "aerosol_chemistry_from_concentration": False,
    }


def build() -> FAIR:
    model = FAIR(ghg_method="myhre1998")
    model.define_time(0, len(given["emissions"]), 1)
    model.define_scenarios(["given"])
    model.define_configs(list(range(len(members))))
    properties = {"CO2": species("co2", "emissions"), "Other": species("unspecified", "forcing")}
    model.define_species(list(properties), properties)
    model.allocate()

    fill(model.emissions, np.array(given["emissions"])[:, None, None], specie="CO2")
    fill(model.forcing, np.array([0, *given["otherForcing"]])[:, None, None], specie="Other")
    for name, value in {
        "ocean_heat_capacity": field("heatCapacity"),
        "ocean_heat_transfer": field("heatTransfer"),
        "deep_ocean_efficacy": field("efficacy"),
        "gamma_autocorrelation": field("gamma"),
        "stochastic_run": False,
    }.items():
        fill(model.climate_configs[name], value)
    for name, value in {
        "partition_fraction": [0.2173, 0.2240, 0.2824, 0.2763],
        "unperturbed_lifetime": [1e9, 394.4, 36.54, 4.304],
        "molecular_weight": 44.009,
        "baseline_emissions": 0,
        "baseline_concentration": field("preindustrialCo2"),
        "forcing_reference_concentration": field("preindustrialCo2"),
        "forcing_scale": field("co2ForcingScale"),
        "iirf_0": field("r0"),
        "iirf_uptake": field("rUptake"),
        "iirf_temperature": field("rTemperature"),
        "iirf_airborne": field("rAirborne"),
    }.items():
        fill(model.species_configs[name], value, specie="CO2")
    model.calculate_g()
    model.calculate_concentration_per_emission()

    initialise(model.concentration, field("preindustrialCo2"), specie="CO2")
    for state in ["forcing", "temperature", "cumulative_emissions", "airborne_emissions"]:
        initialise(getattr(model, state), 0)
    return model


model = build()
start = time.perf_counter()
model.run(progress=False)
seconds = time.perf_counter() - start

co2 = model.concentration.sel(specie="CO2").values[1:, 0].T.tolist()
temperature = model.temperature.values[1:, 0, :, 0].T.tolist()
runs = [{"co2": c, "temperature": t} for c, t in zip(co2, temperature)]
Path(sys.argv[2]).write_text(json.dumps(runs))
print(json.dumps({"ms": seconds * 1000, "mb": 0}))
