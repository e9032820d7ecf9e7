import pytest

from tests.packs import SITE_RULES
from tests.web.serving import opened, serving

TORQUE = """
input nail.nut_torque "torque of the nut"
  help "The torque with which the nut was seated."
  unit N*m

rule nut "The nut is tight" clause "4"
  for each nail
  require nail.nut_torque >= 150 N*m
"""


@pytest.fixture(scope="package")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    (folder / "site.rules").write_text(SITE_RULES + TORQUE, encoding="utf-8")
    return folder


@pytest.fixture(scope="package")
def server(rules):
    with serving([rules]) as (address, token):
        yield address, token


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setattr("pathlib.Path.home", lambda: tmp_path)
    return tmp_path / "nailcheck"


@pytest.fixture
def page(browser, server):
    with opened(browser, "{}#token={}".format(*server)) as page:
        yield page
