import pytest
from pydantic import TypeAdapter

from checker.audit.audit import Audit
from checker.audit.changes import Change
from checker.language.library import open_library

RULES = """standard site edition 1 "A made-up standard"

rule nail-length "A nail is at least 5 m long" clause "1"
  for each nail
  require nail.length >= 5 m

rule grout-ratio "The grout is stiff" clause "2"
  require grout.water_cement_ratio <= 0.5

rule drainage "The wall is drained" clause "3"
  evidence "The drawings show the drains."
"""
CHANGES = TypeAdapter(Change)


class Checker:
    """Does to an audit what the page would."""

    def __init__(self, folder, library):
        self.audit, self.folder = Audit(folder, library), folder
        self.audit.start()

    def do(self, do, **given):
        self.audit.checked()
        self.audit.change(CHANGES.validate_python({"do": do, **given}), self.audit.version())

    def drop(self, files, replacing=(), revision=""):
        """`files` gives each name its text, and `replacing` each new name the old one."""
        folder, known = self.audit.storage.free_name("received/{}"), self.tree.get("files", [])
        known = [*known, self.tree.get("audit", {}).get("submitted", "")]
        taken = {}
        for name, text in files.items():
            content = text if isinstance(text, bytes) else text.encode("utf-8")
            self.audit.storage.write(f"{folder}/{name}", content)
            old = dict(replacing).get(name)
            taken[f"{folder}/{name}"] = next((x for x in known if x.endswith(f"/{old}")), "")
        self.do("take", files=taken, revision=revision)

    def decide(self, action, *keys, **given):
        self.do("decide", action=action, items=list(keys), **{"why": "R", "who": "me"} | given)

    @property
    def tree(self):
        return self.audit.checked().tree

    @property
    def report(self):
        return self.audit.checked().report

    @property
    def work(self):
        return {item.key: item for item in self.audit.items() if item.group != "site"}

    @property
    def text(self):
        return (self.folder / "wall.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="package")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    (folder / "site.rules").write_text(RULES, encoding="utf-8")
    return folder


@pytest.fixture(scope="package")
def library(rules):
    return open_library([rules])


@pytest.fixture
def new_checker(tmp_path, library):
    return lambda: Checker(tmp_path / "audit", library)


@pytest.fixture
def me(new_checker):
    me = new_checker()
    me.do("standards", standards=["site"])
    me.do("values", part="project", values={"stage": "design"})
    return me
