"""Fields and units as the page names them."""

from typing import Any

from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.vocabulary.meanings import meanings
from checker.model import units
from checker.model.catalog import PartSpec
from checker.model.fields import FieldSpec
from checker.model.wording import heading_of
from checker.translation import N_, Option, deferred, local_unit, phrase
from checker.translation.translatable import WORDED_UNITS

_LABELS = {
    "id": N_("Name or number"),
    "bar": N_("Bar, as designated"),
    "bar_size": N_("Bar size (ASTM)"),
    "spacing": N_("Spacing, H × V"),
    "spacing_vh": N_("Spacing, V × H"),
    "plate": N_("Head plate, sizes"),
    "count": N_("Number of nails"),
    "depth": N_("Depth below top"),
    "wall_top": N_("Top of wall"),
    "day": N_("Day of the work"),
    "drilled_at": N_("Drilled, date"),
    "grouted_at": N_("Grouted, date"),
    "drilled_time": N_("Drilled, time"),
    "grouted_time": N_("Grouted, time"),
    "depths": N_("Depth, from – to"),
    "top": N_("Depth of top"),
    "bottom": N_("Depth of bottom"),
    "unit_weights": N_("Unit weights γ/γ′"),
    "spt_n": N_("SPT N"),
    "spt_class": N_("Soil class for SPT"),
    "skin_friction": N_("Skin friction qs,k"),
    "bond_strength": N_("Ultimate bond qu"),
    "pullout_characteristic": N_("Pullout TPm,k"),
    "pullout_allowable": N_("Allowable pullout Qd"),
    "face_angle": N_("Face, from horizontal"),
    "batter": N_("Batter, from vertical"),
    "water_cement_ratio": N_("Water/cement ratio"),
}
_RAISED = str.maketrans("23", "²³")
_UNITS = (
    "m cm mm ft in mils deg kN MN kip lb t kPa MPa bar kg/cm2 t/m2 psf ksf tsf psi ksi kN/m lb/ft "
    "kip/ft kN/m3 t/m3 kg/m3 g/cm3 pcf min h days months years m2 ft2 m3 yd3 ft3 g/m2"
)


def label(name: str) -> str:
    if name.startswith("built_"):
        return phrase("{field}, as built", field=label(name.removeprefix("built_")))
    return phrase(_LABELS[name]) if name in _LABELS else deferred(heading_of, name)


def field_data(name: str, spec: FieldSpec) -> dict[str, Any]:
    wanted = units.unit(spec.unit).dimension
    fitting = [unit for unit in _UNITS.split() if spec.unit and units.unit(unit).factor_as(wanted)]
    words = {"yes": phrase("yes"), "no": phrase("no")} | {o: Option(o) for o in spec.options}
    words |= {unit: unit.translate(_RAISED) for unit in (*fitting, spec.unit) if unit[:1].isalpha()}
    words |= {unit: deferred(local_unit, unit) for unit in fitting if unit in WORDED_UNITS}
    return {
        "name": name,
        "label": label(name),
        "help": phrase(spec.help),
        "kind": spec.kind,
        "unit": spec.unit,
        "units": [spec.unit] if spec.unit and spec.unit not in fitting else fitting,
        "options": ["yes", "no"] if spec.kind == "flag" else list(spec.options),
        "words": words,
        "open": spec.open,
    }


def part_data(part: PartSpec) -> dict[str, Any]:
    usual = {meaning.field for meaning in meanings().get(part.name, ())}
    return {
        "label": label(part.name),
        "is_table": part.is_table,
        "fields": [
            field_data(name, spec) | {"usual": name in usual or not usual}
            for name, spec in with_alternative_fields(part).fields.items()
        ],
    }
