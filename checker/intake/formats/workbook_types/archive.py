"""The zip file of XML parts that both XLSX and ODS are."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from xml.parsers import expat

from checker.intake import limits
from checker.intake.formats.bounds import check_bounds
from checker.intake.formats.workbook_types.book import damaged
from checker.intake.log import refusal
from checker.translation import phrase

_CHUNK = 1 << 16
_FAULTS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, expat.error, ParseError)


class Archive:
    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _FAULTS:
            raise damaged(name) from None
        files = [member for member in self._zip.infolist() if not member.is_dir()]
        self._members = {_part_name(member.filename): member for member in files}
        if len(self._members) < len(files):  # programs differ in which of the two they show
            raise damaged(name)
        self._unpacked: dict[str, int] = {}

    def __contains__(self, part: str) -> bool:
        return _part_name(part) in self._members

    def tree(self, part: str) -> Element:
        *_, root = self.growing_tree(part)
        return root

    def growing_tree(self, part: str) -> Iterator[Element]:
        """Yield the root again and again as it grows, so that what is whole can be taken off it."""
        member = self._members[_part_name(part)]
        self._unpacked[member.filename] = member.file_size  # zipfile reads no more than this
        if sum(self._unpacked.values()) > limits.MAX_UNPACKED_BYTES:
            most = limits.MAX_UNPACKED_BYTES // limits.MEGABYTE
            cause = phrase("the workbook unpacks to more than the limit of {most} MB", most=most)
            raise refusal(
                self.name, cause, phrase("Delete unused sheets, or put long tables in CSV files.")
            )
        builder = TreeBuilder()
        holder = builder.start("holder", {})
        parser, prolog = XMLParser(target=builder), expat.ParserCreate()
        prolog.StartDoctypeDeclHandler = self._refuse_entities
        try:
            with self._zip.open(member) as stream:
                while chunk := stream.read(_CHUNK):
                    check_bounds()
                    if not len(holder):
                        prolog.Parse(chunk)
                    parser.feed(chunk)
                    yield from holder
            parser.close()
        except _FAULTS:
            raise damaged(self.name) from None
        yield holder[0]

    def _refuse_entities(self, *_: object) -> None:
        raise damaged(self.name)


def _part_name(name: str) -> str:
    return unquote(name).replace("\\", "/").lstrip("/").lower()
