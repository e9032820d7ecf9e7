"""Our factors and times beside xslope's, on seeded random sections.

    pip install xslope==1.1.1
    python benchmarks/slip_search.py [--anchors] [COUNT [CACHE.json]]

xslope's searches take about half a minute for each section; CACHE keeps their answers and times.
Its non-circular search needs a start, and is given the section's polyline, which lies in the seam
if there is one. Ours is given nothing. Times are processor times.
With --anchors, the two top rows of each section are prestressed anchors. xslope's non-circular
search then takes many minutes, and is left out.
"""

import contextlib
import io
import json
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from random_sections import anchored, random_section
from xslope import solve
from xslope.fileio import load_slope_data, save_slope_data_to_xlsx
from xslope.search import circular_search, noncircular_search
from xslope.slice import generate_slices

from checker.mechanics.inputs import AnchorRow, Circle, CrossSection
from checker.mechanics.lines import Line, envelope, stretch
from checker.mechanics.profile import Profile, profile_of
from checker.mechanics.slips.given_surface import given_slip
from checker.mechanics.slips.stability import stability

GIVEN_AIM, SEARCH_AIM = 0.015, 0.02
SPEED_AIMS = {"circular": 100, "noncircular": 20}


def their_circle(circle: Circle) -> dict[str, float]:
    (x, y), radius = circle.centre, circle.radius
    return {"Xo": x, "Yo": y, "Depth": y - radius, "R": radius}


def their_line(line: Line) -> list[dict[str, Any]]:
    """The ends are lifted a hair, or rounding can keep them from meeting the ground."""
    lifted = [(x, y + 2e-3 * ((x, y) in (line[0], line[-1]))) for x, y in line]
    return [{"X": x, "Y": y, "Movement": "Free"} for x, y in lifted]


def their_anchor(profile: Profile, row: AnchorRow) -> dict[str, Any]:
    """A lock-off load is an active force there, and a tendon's resistance a passive one."""
    (x1, y1), (x2, y2) = (profile.along_row(row, at) for at in (0.0, row.length))
    is_locked, force = row.lock_off < row.bar_capacity, min(row.lock_off, row.bar_capacity)
    taper = row.length - row.free_length if is_locked else force / (row.pullout or 1)
    return (
        {"x1": x1, "y1": y1, "x2": x2, "y2": y2, "type": "tieback", "dir": "axial"}
        | {"appl": "active" if is_locked else "passive", "spacing": row.spacing}
        | {"t_max": force / row.spacing / 1e3, "lp1": 0.0, "lp2": taper}
    )


def their_model(section: CrossSection, circle: Circle, line: Line) -> Any:
    """Return the section in kN and m, through xslope's own workbook."""
    profile = profile_of(section)
    ground = profile.ground
    tops = [ground, *(envelope(min, top, ground) for top in profile.tops)]
    stated = {
        "gamma_water": 9.81,
        "tcrack_depth": 0,
        "tcrack_water": 0,
        "k_seismic": 0,
        "max_depth": -3 * section.height,
        "materials": [
            {"name": f"soil {n}", "option": "mc", "u": "piezo" if profile.water else "none"}
            | {"gamma": s.unit_weight / 1e3, "c": s.cohesion / 1e3}
            | {"phi": s.friction_angle * 57.29577951}
            for n, s in enumerate(profile.layers)
        ],
        "profile_lines": [{"mat_id": n, "coords": list(top)} for n, top in enumerate(tops)],
        "piezo_line": list(profile.water),
        "dloads": [
            [
                {"X": x, "Y": y, "Normal": load.pressure / 1e3}
                for x, y in stretch(ground, load.start, min(load.end, ground[-1][0]))
            ]
            for load in profile.loads
        ],
        "reinforcement_lines": [
            {"x1": head[0], "y1": head[1], "x2": tip[0], "y2": tip[1], "type": "nail"}
            | {"dir": "axial", "appl": "passive", "spacing": row.spacing}
            | {"t_max": row.bar_capacity / row.spacing / 1e3}
            | {"tend1": row.head_capacity / row.spacing / 1e3}
            | dict.fromkeys(("lp1", "lp2"), row.bar_capacity / (profile.layers[0].pullout or 1))
            for row, head, tip in zip(profile.rows, profile.heads, profile.tips, strict=True)
        ]
        + [their_anchor(profile, row) for row in profile.anchors],
        "circles": [their_circle(circle)],
        "non_circ": their_line(line),
    }
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "section.xlsx"))
        save_slope_data_to_xlsx(stated, path)
        return load_slope_data(path)


def their_factors(model: Any, shape: Circle | Line) -> dict[str, float]:
    if isinstance(shape, Circle):
        methods, surface = ("spencer", "janbu", "bishop"), {"circle": their_circle(shape)}
    else:
        methods, surface = ("spencer", "janbu"), {"non_circ": their_line(shape)}
    cut, result = generate_slices(model, num_slices=100, debug=False, **surface)
    solved = {method: getattr(solve, method)(result[0].copy()) for method in methods if cut}
    return {
        method: float(found.get("FS_base", found["FS"]))
        for method, (success, found) in solved.items()
        if success
    }


def timed(search: Callable[[], Any]) -> tuple[Any, float]:
    start = time.process_time()
    return search(), time.process_time() - start


def their_least_polyline(model: Any) -> float:
    """Left alone, it ends on roots with interslice forces near −70° and slices in tension."""
    found = noncircular_search(model, "spencer", diagnostic=False, movement_distance=1.0)[0]
    sound = (each for each in found if (each.get("solver_result") or {}).get("theta", -90) > -35)
    return min(float(each["FS"]) for each in sound)


def their_answers(section: CrossSection, circle: Circle, line: Line) -> dict[str, Any]:
    with contextlib.redirect_stdout(io.StringIO()):
        model = their_model(section, circle, line)
        return {
            "given": [their_factors(model, shape) for shape in (circle, line)],
            "circular": timed(lambda: float(circular_search(model, "bishop")[0][0]["FS"])),
            "noncircular": None if section.anchors else timed(lambda: their_least_polyline(model)),
        }


def our_search(section: CrossSection, shape: Any) -> tuple[Any, float]:
    """As in real work, the polylines also start from the wedge and the circle, found before."""
    before = (
        () if shape == "circular" else stability(section, shapes=("two_wedge", "circular")).slips
    )
    known = tuple(slip.surface.points for slip in before)
    return timed(lambda: stability(section, shapes=(shape,), known=known).critical)


def main(count: int, cache: Path | None, with_anchors: bool) -> None:
    known = json.loads(cache.read_text(encoding="utf-8")) if cache and cache.exists() else {}
    given: list[float] = []
    searched = ["circular"] if with_anchors else list(SPEED_AIMS)
    above: dict[str, list[float]] = {shape: [] for shape in searched}
    times = {shape: [0.0, 0.0] for shape in searched}
    for seed in range(count):
        kind, section, *shapes = random_section(seed)
        section = anchored(section, seed) if with_anchors else section
        if (key := repr((section, shapes))) not in known:
            known[key] = their_answers(section, *shapes)
            if cache:
                cache.write_text(json.dumps(known), encoding="utf-8")
        off = [
            (getattr(given_slip(section, shape), method) or 0.0) / theirs - 1
            for shape, factors in zip(shapes, known[key]["given"], strict=True)
            for method, theirs in factors.items()
        ]
        given += off
        line = f"{seed:2} {kind:13} given {max(off, key=abs):+.2%}"
        for shape in searched:
            (slip, our_time), (theirs, their_time) = our_search(section, shape), known[key][shape]
            above[shape].append(slip.fs / theirs - 1)
            times[shape] = [times[shape][0] + our_time, times[shape][1] + their_time]
            line += f"  {shape} {slip.fs:.3f} against {theirs:.3f}"
        slip = our_search(section, "noncircular")[0] if with_anchors else slip
        with contextlib.redirect_stdout(io.StringIO()):
            on_ours = their_factors(their_model(section, *shapes), slip.surface.points)
        print(
            f"{line}; on our polyline of {slip.fs:.3f} xslope has {on_ours.get('spencer', 0):.3f}",
            flush=True,
        )
    worst = max(map(abs, given))
    print(f"{len(given)} factors on given surfaces: at most {worst:.2%} off; aim {GIVEN_AIM:.1%}")
    for shape, (ours, theirs) in times.items():
        print(
            f"{shape}: from {min(above[shape]):+.1%} to {max(above[shape]):+.1%}; aim at most "
            f"{SEARCH_AIM:+.0%}. {ours / count:.3f} s against {theirs / count:.1f} s: "
            f"{theirs / ours:.0f} times as fast; aim {SPEED_AIMS[shape]}"
        )


if __name__ == "__main__":
    arguments = [each for each in sys.argv[1:] if each != "--anchors"]
    cache = Path(arguments[1]) if arguments[1:] else None
    main(int(arguments[0]) if arguments else 16, cache, "--anchors" in sys.argv)
