import pint
import pytest

from checker.model import units

REGISTRY = pint.UnitRegistry()
# What each name is called in Pint, where Pint lacks it or means something else by it.
IN_PINT = {
    "‰": "0.001",
    "mil mils": "thou",
    "cy": "yard**3",
    "lb lbs": "lbf",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
    "tsf": "short_ton_force/ft**2",
    "pcf": "lbf/ft**3",
    "Minuten": "minute",
    "Std Stunde Stunden": "hour",
    "Tag Tage": "day",
    "Woche Wochen": "week",
    "Monat Monate": "month",
    "Jahr Jahre": "year",
    "Grad °": "degree",
    "%": "percent",
    "Nm": "N*m",
    "kNm": "kN*m",
    "degC °C": "delta_degC",
    "degF °F": "delta_degF",
}
PINT_NAMES = {name: meaning for names, meaning in IN_PINT.items() for name in names.split()}


@pytest.mark.parametrize("name", units.common_unit_names())
def test_each_unit_agrees_with_pint(name):
    ours = units.unit(name)
    si = REGISTRY.Unit("")
    bases = ("m", "N", "s", "rad", "kg", "delta_degC", "delta_degF")
    for base, power in zip(bases, ours.dimension, strict=True):
        si *= REGISTRY.Unit(base) ** power
    theirs = REGISTRY.Quantity(1.0) * REGISTRY.parse_expression(PINT_NAMES.get(name, name))
    assert ours.factor == pytest.approx(theirs.to(si).magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "factor", "dimension"),
    [
        ("N/mm²", 1e6, units.STRESS),
        ("KN / m^3", 1e3, units.UNIT_WEIGHT),
        ("MN/m2", 1e6, units.STRESS),
        ("kg/cm2", 98_066.5, units.STRESS),
        ("t/m3", 9806.65, units.UNIT_WEIGHT),
        ("km", 1e3, units.LENGTH),
        ("kgf", 9.80665, units.FORCE),
        ("litre", 1e-3, units.VOLUME),
    ],
)
def test_compound_and_rarer_units(name, factor, dimension):
    assert units.unit(name).factor_as(dimension) == pytest.approx(factor)


@pytest.mark.parametrize("name", ["ton", "grad", "mn", "kelvin", "m m", "m/", "2m", "1", "m^9"])
def test_ambiguous_and_malformed_units_are_unknown(name):
    assert units.find_unit(name) is None


def test_one_scale_of_temperature_is_never_taken_for_the_other():
    assert units.unit("degC").factor_as(units.FAHRENHEIT) is None
    assert units.unit("°F").factor_as(units.CELSIUS) is None
    assert units.unit("degC").factor_as(units.NUMBER) is None


def test_an_angle_is_not_a_plain_number():
    assert units.unit("deg").factor_as(units.NUMBER) is None
    assert units.unit("%").factor_as(units.ANGLE) is None
