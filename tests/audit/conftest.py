import pytest
from pydantic import TypeAdapter

from checker.audit.audit import Audit
from checker.audit.changes import Change
from checker.language.library import open_library
from checker.model.inputs import using_inputs
from tests.packs import SITE_RULES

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
        for name, text in files.items():
            content = text if isinstance(text, bytes) else text.encode("utf-8")
            self.audit.storage.write(f"{folder}/{name}", content)
        replaced = {
            next(each for each in known if each.endswith(f"/{old}")): f"{folder}/{name}"
            for name, old in dict(replacing).items()
        }
        taken = [f"{folder}/{name}" for name in files]
        self.do("take", files=taken, replaced=replaced, revision=revision)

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
    (folder / "site.rules").write_text(SITE_RULES, encoding="utf-8")
    return folder


@pytest.fixture(scope="package")
def library(rules):
    return open_library([rules])


@pytest.fixture
def new_checker(tmp_path, library):
    with using_inputs(library.inputs):
        yield lambda: Checker(tmp_path / "audit", library)


@pytest.fixture
def me(new_checker):
    me = new_checker()
    me.do("standards", standards=["site"])
    me.do("values", part="project", values={"stage": "design"})
    return me
