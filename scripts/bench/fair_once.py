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
        "greenhouse_gas": kind in ("co2", "ch4", "n2o"),
        "aerosol_chemistry_from_emissions": kind == "sulfur",
        "aerosol_chemistry_from_concentration": kind == "ch4",
    }


def configure(model: FAIR, specie: str, **values) -> None:
    for name, value in values.items():
        fill(model.species_configs[name], value, specie=specie)


def add_gases(model: FAIR) -> None:
    for specie, series in {"CH4": "ch4", "N2O": "n2o", "Sulfur": "so2"}.items():
        emissions = np.array(given[f"{series}Emissions"])
        fill(model.emissions, emissions[:, None, None], specie=specie)
    for name in ["baseline_emissions", "erfari_radiative_efficiency", "aci_shape"]:
        fill(model.species_configs[name], 0)
    for name in ["ozone_radiative_efficiency", "h2o_stratospheric_factor"]:
        fill(model.species_configs[name], 0)
    for specie, lifetime, weight, baseline, scale in [
        ("CH4", 8.25, 16.043, 729.2, 1.064),
        ("N2O", 109, 44.013, 270.1, 1.031),
    ]:
        configure(
            model,
            specie,
            partition_fraction=[1, 0, 0, 0],
            unperturbed_lifetime=lifetime,
            molecular_weight=weight,
            baseline_concentration=baseline,
            forcing_reference_concentration=baseline,
            forcing_scale=scale,
            iirf_uptake=0,
            iirf_temperature=0,
            iirf_airborne=0,
        )
        initialise(model.concentration, baseline, specie=specie)
    model.calculate_iirf0()
    configure(
        model,
        "CH4",
        iirf_airborne=0.00032,
        ozone_radiative_efficiency=0.000175,
        h2o_stratospheric_factor=0.000044,
    )
    configure(model, "Sulfur", erfari_radiative_efficiency=-0.00286, aci_shape=0.0052)
    fill(model.species_configs["aci_scale"], -1.93)
    for specie in ["ari", "aci"]:
        configure(model, specie, forcing_scale=field("aerosolScale"))


def build() -> FAIR:
    model = FAIR(ghg_method="myhre1998")
    model.define_time(0, len(given["emissions"]), 1)
    model.define_scenarios(["given"])
    model.define_configs(list(range(len(members))))
    properties = {"CO2": species("co2", "emissions"), "Other": species("unspecified", "forcing")}
    has_gases = "ch4Emissions" in given
    if has_gases:
        for name in ["CH4", "N2O", "Sulfur"]:
            properties[name] = species(name.lower(), "emissions")
        for name in ["ari", "aci", "ozone", "h2o stratospheric"]:
            properties[name] = species(name, "calculated")
    model.define_species(list(properties), properties)
    model.allocate()
    if has_gases:
        add_gases(model)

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
    configure(
        model,
        "CO2",
        partition_fraction=[0.2173, 0.2240, 0.2824, 0.2763],
        unperturbed_lifetime=[1e9, 394.4, 36.54, 4.304],
        molecular_weight=44.009,
        baseline_emissions=0,
        baseline_concentration=field("preindustrialCo2"),
        forcing_reference_concentration=field("preindustrialCo2"),
        forcing_scale=field("co2ForcingScale"),
        iirf_0=field("r0"),
        iirf_uptake=field("rUptake"),
        iirf_temperature=field("rTemperature"),
        iirf_airborne=field("rAirborne"),
    )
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
