"""What our recalculation gives for a nail."""

from typing import Any, Unpack

from checker.model import result_methods as methods
from checker.model.fields import Details, Part, quantity
from checker.model.result_methods import OwnResult


def _force(help: str, **details: Unpack[Details]) -> Any:
    return quantity("kN", help, ge=0, **details)


class NailResults(Part):
    our_resisting_length: float | None = quantity(
        "m",
        "l_r, on the surface of T_m,d.",
        ge=0,
        symbol="l_r,ours",
        words="length behind our slip surface",
        result=OwnResult("resisting_length", methods.RESISTING_LENGTH),
    )
    our_length_in_soil: float | None = quantity(
        "m",
        "How much lies in the soil named.",
        ge=0,
        symbol="l_soil",
        words="length in the soil that is named",
        result=OwnResult("length_in_soil"),
    )
    our_layers_bond: float | None = quantity(
        "kN/m",
        "The layers' mean T_Pm,k over l_r.",
        ge=0,
        symbol="T_layers,ours",
        words="mean bond of the layers",
        result=OwnResult("layers_bond"),
    )
    our_layers_bond_strength: float | None = quantity(
        "kPa",
        "The layers' mean bond strength over l_r.",
        ge=0,
        symbol="q_u,layers,ours",
        words="mean bond strength of the layers",
        result=OwnResult("layers_bond_strength"),
    )
    our_highest_layer: float | None = quantity(
        "",
        "The place in the table of the first layer through which it passes.",
        ge=0,
        words="position of the nail's highest layer",
        result=OwnResult("highest_layer"),
    )
    our_lowest_layer: float | None = quantity(
        "",
        "The place in the table of the last layer through which it passes.",
        ge=0,
        words="position of the nail's lowest layer",
        result=OwnResult("lowest_layer"),
    )
    our_service_load: float | None = _force(
        "Tmax, from the earth pressure.",
        symbol="T_max,ours",
        words="our nail force",
        result=OwnResult("service_load", methods.SERVICE_LOAD),
    )
    our_service_load_seismic: float | None = _force(
        "Tmax under the pseudo-static load.",
        symbol="T_max,seismic,ours",
        words="our seismic nail force",
        result=OwnResult("service_load_seismic", methods.SERVICE_LOAD),
    )
    our_head_force: float | None = _force(
        "T0, from our Tmax.",
        symbol="T_0,ours",
        words="our force at the head",
        result=OwnResult("head_force"),
    )
    our_head_force_seismic: float | None = _force(
        "T0 under the pseudo-static load.",
        symbol="T_0,seismic,ours",
        words="our seismic force at the head",
        result=OwnResult("head_force_seismic"),
    )
    our_pullout_length: float | None = quantity(
        "m",
        "The length behind the active wedge.",
        ge=0,
        words="our length behind the active wedge",
        result=OwnResult("pullout_length"),
    )
    our_pullout_resistance: float | None = _force(
        "The bond over that length.",
        words="our pullout resistance",
        result=OwnResult("pullout_resistance", favourable="high"),
    )
    our_flexure_resistance: float | None = _force(
        "R_FF, the least of the facings.",
        symbol="R_FF",
        words="our resistance of the facing to flexure",
        result=OwnResult("flexure_resistance", favourable="high"),
    )
    our_punching_resistance: float | None = _force(
        "R_FP, the least of the facings.",
        symbol="R_FP",
        words="our resistance of the facing to punching",
        result=OwnResult("punching_resistance", favourable="high"),
    )
    our_head_resistance: float | None = _force(
        "The least resistance of the facing at the head.",
        words="our resistance of the nail head",
        result=OwnResult("head_resistance", favourable="high"),
    )
    our_stud_resistance: float | None = _force(
        "R_FH of the headed studs.",
        symbol="R_FH",
        words="our resistance of the headed studs",
        result=OwnResult("stud_resistance", favourable="high"),
    )
