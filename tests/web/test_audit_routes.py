"""What the routes of an audit take, and what they refuse."""

import re
import subprocess
import sys
from urllib.parse import parse_qs

import httpx
import pytest

from checker.model.catalog import parts
from checker.web.app import create_app
from tests.intake.drawn import save_drawn


@pytest.fixture
def client(server, tmp_path):
    address, token = server
    headers = {"X-Nailcheck-Token": token, "Accept": "application/json"}
    params = {"folder": str(tmp_path / "audit")}
    with httpx.Client(
        base_url=f"{address}audit", headers=headers, params=params, trust_env=False, timeout=60
    ) as client:
        client.post("/open", json=params).raise_for_status()
        yield client


def change(client, **change):
    version = client.get("/version").json()["version"]
    return client.post("/change", json={"version": version, "change": change})


def take(client, name, content):
    stored = client.post("/files", files=[("files", (name, content))]).json()["files"]
    return change(client, do="take", files=stored).json()


def test_every_new_route_needs_the_token(client, server):
    paths = create_app([]).openapi()["paths"]
    routes = [(verb, path) for path in paths if path.startswith("/audit") for verb in paths[path]]
    assert len(routes) > 10
    for verb, path in routes:
        for token in ("", "guessed"):
            answer = client.request(verb, path[6:], headers={"X-Nailcheck-Token": token})
            assert (answer.status_code, "key" in answer.json()["problems"][0]["cause"]) == (
                403,
                True,
            )
    in_query = {"params": {"token": server[1]}, "headers": {"X-Nailcheck-Token": ""}}
    assert client.post("/discard", **in_query).status_code == 403
    assert server[1] not in client.get(server[0]).text


def test_no_name_leads_out_of_the_folder(client, tmp_path):
    (tmp_path / "secret.csv").write_text("a,b\n1,2\n", encoding="utf-8")
    state = take(client, "..\\..\\../plan.csv", b"a,b\n1,2\n")
    assert [each["file"] for each in state["files"]] == ["received/1/plan.csv"]
    for route in ("/document", "/sheet"):
        assert client.get(route, params={"file": "../secret.csv"}).status_code == 422
    assert change(client, do="take", files=["../secret.csv"]).status_code == 422
    assert client.post("/open", json={"folder": "../elsewhere"}).status_code == 422
    assert client.get("/state", params={"folder": str(tmp_path)}).status_code == 422
    assert {path.name for path in tmp_path.iterdir()} == {"audit", "secret.csv"}


def test_a_received_page_is_downloaded_and_never_shown(client):
    take(client, "plan.svg", b"<svg><script>alert(1)</script></svg>")
    answer = client.get("/document", params={"file": "received/1/plan.svg"})
    assert answer.headers["content-disposition"].startswith("attachment")


def test_a_drop_that_is_not_taken_leaves_nothing(client, tmp_path):
    take(client, "kept.png", b"x")
    client.post("/files", files=[("files", ("private.png", b"x"))])
    for _ in range(2):
        client.post("/discard", json={})
    assert [path.name for path in tmp_path.glob("audit/received/*/*")] == ["kept.png"]


def test_a_form_that_is_too_large_is_refused_in_our_own_words(client, server):
    many = [("files", (f"{n}.csv", b"x")) for n in range(1001)]
    for route in ("/files", f"{server[0]}import"):
        answer = client.post(route, files=many)
        assert (answer.status_code, "too large" in answer.text) == (400, True)
        assert answer.json()["problems"]


def test_every_field_of_the_model_is_in_a_form(client):
    def offered():
        forms = client.get("/forms", params={"part": list(parts())}).json()
        return {(form["name"], field["name"]) for form in forms for field in form["fields"]}

    assert offered() >= {(name, field) for name, part in parts().items() for field in part.fields}
    assert ("nails", "nut_torque") not in offered()
    change(client, do="standards", standards=["wsdot"]).raise_for_status()
    assert ("nails", "nut_torque") in offered()


def test_the_columns_are_shown_as_the_mapping_has_them(client, tmp_path):
    sheets = {
        "Sections": "Section|Height (m)|FS global|FS sliding|Max ux (mm)\nA|8|1.1|2|150",
        "Nodes": "Node|X [m]|Y [m]|u_x [m]|u_y [m]\n1|0|0|0.01|0.01\n2|1|0|0.01|0.01",
    }
    take(client, "r.xlsx", save_drawn(tmp_path / "r.xlsx", sheets).read_bytes())

    def read():
        return {
            (table["part"], column["heading"]): (sense["field"], sense["case"].get("mode"))
            for table in client.get("/columns").json()["tables"]
            for column in table["columns"]
            if (sense := column["senses"].get(table["part"]))
            and sense["field"]
            and not sense["why"]
        }

    assert read()["safety_factors", "FS sliding"] == ("value", "sliding")
    (exports,) = client.get("/forms", params={"part": "fe_exports"}).json()
    assert exports["rows"][0]["cells"]["sheet"] == {"own": "Nodes"}
    entry = {"file": "received/1/r.xlsx", "sheet": "Sections", "columns": {"Section": "id"}}
    change(client, do="sources", sources={"sections": [entry]})
    assert read() == {("sections", "Section"): ("id", None)}


def test_the_command_opens_a_folder_and_prints_its_token(tmp_path):
    folder = tmp_path / "Prüfung دیوار"
    command = [sys.executable, "-m", "checker", "serve", str(folder), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address, given = re.search(r"(http\S+)#(\S+)", server.stdout.readline()).groups()
            query = {name: value for name, (value,) in parse_qs(given).items()}
            state = httpx.get(f"{address}audit/state", params=query, trust_env=False, timeout=60)
        finally:
            server.terminate()
    assert state.json()["name"] == folder.name
    assert (folder / "wall.yaml").is_file()


def test_a_failure_offers_the_relief_that_was_not_claimed(client):
    wall = b"""format: 1
standards: [dibt@2022]
project: {stage: design}
nails: [{id: N1, horizontal_spacing: 1.6 m}]"""
    items = {item["key"]: item for item in take(client, "w.yaml", wall)["items"]}
    spacing = items["fail dibt nail-spacing"]
    assert [blank["field"] for blank in spacing["blanks"]] == ["three_d_stability_verified"]
    (cell,) = spacing["cells"]
    sheet = client.get("/sheet", params={"file": cell["file"], "place": cell["place"]}).json()
    assert "1.6" in dict(sheet["rows"])[sheet["row"]][0]


def test_suggestions_take_the_prices_and_the_fields_to_keep(client):
    wall = b"""format: 1
standards: [site]
project: {stage: design}
nails: [{id: N1, length: 4 m}]"""
    take(client, "w.yaml", wall)

    def suggested(**wishes):
        given = {"kind": "suggestions", "format": "json"} | wishes
        return client.get("/result", params=given).json()

    found = suggested(steel=3.5)
    assert found["prices"]["steel"] == 3.5
    assert [change["field"] for change in found["together"]["changes"]] == ["length"]
    assert not (suggested(keep="length")["together"] or {}).get("changes")
