import pytest
import yaml

from checker.intake import read_submission
from checker.intake.formats import yaml_tree
from checker.model.origin import Origin
from tests.intake.saving import problem, problems, read


@pytest.fixture(autouse=True, params=["libyaml", "python"])
def either_parser(request, monkeypatch):
    if request.param == "python":
        monkeypatch.setattr(yaml_tree, "LOADER", yaml.BaseLoader)


def read_file(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return read_submission(folder / name)


def test_yaml_does_not_decide_types(tmp_path):
    ids = ["010", "1.10", "no", "1:30", "2024-06-01", "1e3", "0x1F"]
    nails = read(tmp_path, "nails:\n" + "".join(f"- id: {name}\n" for name in ids)).nails
    assert [nail.id for nail in nails] == ids


def test_a_cell_wins_over_a_default_and_each_keeps_its_origin(tmp_path):
    submission = read(
        tmp_path,
        "nails:\n  defaults: {length: 6 m, depth: 1 m}\n  file: nails.csv",
        nails_csv="id,length [m]\nA,7\nB,\nC,n/a",
    )
    assert [(nail.length, nail.depth) for nail in submission.nails] == [(7, 1), (6, 1), (None, 1)]
    assert [submission.origin("nails", index, "length") for index in range(3)] == [
        Origin("nails.csv", "B2", "7 m"),
        Origin("wall.yaml", "line 3", "6 m"),
        Origin("nails.csv", "B4", "n/a"),
    ]


def test_anchors_and_merges(tmp_path):
    text = "nails:\n- &a {id: A, length: &l 6 m, depth: 1 m}\n- {<<: *a, id: B, depth: *l}"
    nail = read(tmp_path, text).nails[1]
    assert (nail.id, nail.length, nail.depth) == ("B", 6, 6)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", None),
        ("buildings:", None),
        ("buildings: {defaults: {section: S1}}", None),
        ("buildings: []", []),
        ("buildings: {rows: []}", []),
    ],
)
def test_only_a_stated_empty_table_is_empty(tmp_path, text, expected):
    assert read(tmp_path, text).buildings == expected


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        ("nails:\n- id: A\n  bar_size: #8", 4, "quotes"),
        ("project: {name: Süd}\nnails:\n- id: Ä #8", 4, "quotes"),
        ("nails:\n- {id: A, bar_size: #8}\n- {id: B}", 3, "quotes"),
        ("nails:\n- id: A\n  lenght: 6 m", 4, "Did you mean 'length'?"),
        ("nails:\n- id: A\n  Neigung: 6 deg", 4, "Did you mean 'inclination'?"),
        ("nail: []", 2, "Did you mean 'nails'?"),
        ("nails: {default: {}, rows: []}", 2, "Did you mean 'defaults'?"),
        ("grout: {water_cement_ratio: 1,5}", 2, '"1,5 m"'),
        ("wall:\n  use: permanent\n  use: temporary", 4, "twice, first on line 3"),
        ("nails: [{id: A, length: 6 m, 'length [ft]': 20}]", 2, "twice"),
        ("nails: {id: A}", 2, "dash"),
        ("nails: [A]", 2, "not a set of fields"),
        ("nails: {from: b.csv, file: a.csv}", 2, "any form"),
        ("buildings: none", 2, "buildings: []"),
        ("wall: permanent", 2, "not a set of fields"),
        ("wall:\n\tuse: permanent", 3, "tabs"),
        ("wall: *w", 2, "anchor"),
        ("nails: &n [*n]", 2, "anchor"),
        ("wall: !!python/object:a.b {}", 2, "tag"),
        ("---\nwall: {}", 3, "second YAML document"),
        ("project: {name: a\x07}", 2, "control character"),
        ("nails: [{length: 6 m}]", 2, "nail.id is missing"),
        ("nails: [{id: A}, {id: A}]", 2, "duplicate"),
        ("sections: [{id: S1}]\nnails: [{id: A, section: s1}]", 3, "Did you mean 'S1'?"),
        ("buildings: []\ncolumns: [{building: B}]", 3, "not an id in buildings"),
        ("soils: [{id: A, top: 0.3048 m, bottom: 1 ft}]", 2, "is not below its top"),
        (
            "nails: [{id: A, sheath_inner_diameter: 5 cm, sheath_outer_diameter: 50 mm}]",
            2,
            "is not larger",
        ),
        (
            "nails: [{id: A, drilled_at: '2024-06-02 09:00', grouted_at: '2024-06-02 08:00'}]",
            2,
            "is before",
        ),
    ],
)
def test_refusals(tmp_path, text, line, says):
    found = problem(read, tmp_path, text)
    assert (found.file, found.place) == ("wall.yaml", f"line {line}")
    assert says in str(found)


def test_real_comments_are_comments(tmp_path):
    (nail,) = read(tmp_path, "nails:\n- id: A  # first\n  bar_size:  # such as #8").nails
    assert (nail.id, nail.bar_size) == ("A", None)


@pytest.mark.parametrize("target", ["", "sections: []"])
def test_a_link_into_a_table_that_is_not_there_is_kept(tmp_path, target):
    assert read(tmp_path, f"{target}\nnails: [{{id: A, section: S1}}]").nails[0].section == "S1"


def test_every_problem_is_reported_in_one_run(tmp_path):
    found = problems(
        read,
        tmp_path,
        "wall: {service_life: 2}\nsections: [{id: S1, hieght: 3 m}]\nnails: nails.csv\ntests: t",
        nails_csv="id,section,length\nA,S1,-1 m\nA,S2,5 kN",
    )
    assert sorted((each.file, each.place) for each in found) == [
        *(("nails.csv", cell) for cell in ("A3", "B3", "C2", "C3")),
        *(("wall.yaml", f"line {line}") for line in (2, 3, 5)),
    ]


def test_one_mistake_in_many_rows_is_one_problem(tmp_path):
    rows = "".join(f"N{number},{number},S9\n" for number in range(1, 401))
    text = "sections: [{id: S1}]\nnails: nails.csv"
    unit, link = problems(read, tmp_path, text, nails_csv=f"id,length,section\n{rows}")
    assert unit.cause == "nail.length '1' has no unit (and 399 more like it)"
    assert link.cause == "nail.section 'S9' is not an id in sections (and 399 more like it)"


@pytest.mark.parametrize(
    ("name", "text", "says"),
    [
        ("wall.yaml", "", "empty"),
        ("wall.yaml", "- 1", "not a submission"),
        ("wall.yaml", "wall: {}", "format is missing"),
        ("wall.yaml", "format: 2\nnovelty: 1", "newer"),
        ("wall.yaml", "format: one", "not known"),
        ("wall.json", '{"format": 1,}', "not valid JSON"),
        ("wall.json", '{"format": 1, "format": 1}', "twice"),
        ("wall.json", '{"format": 1, "grout": {"water_cement_ratio": NaN}}', "not a finite"),
        ("wall.csv", "id\nA", "no table"),
    ],
)
def test_files_that_are_no_submission(tmp_path, name, text, says):
    assert says in problem(read_file, tmp_path, name, text).cause


def test_json_escapes(tmp_path):
    text = r'{"format": 1, "project": {"name": "\ud83d\udea7 \"a\/b\" {"}}'
    assert read_file(tmp_path, "wall.json", text).project.name == '🚧 "a/b" {'
