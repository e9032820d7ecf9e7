"""Typst works in a process of its own, on a few records at a time."""

import io
import os

import pytest
from pypdf import PdfReader

from checker.progress import Stopped
from checker.report import pdf
from checker.report.blocks import Document, Section, Text

pytest.importorskip("typst")


def test_the_records_of_several_workers_are_joined_in_order(monkeypatch):
    monkeypatch.setattr(pdf, "_MOST_RECORDS", 2)
    records = [Section(f"Test {n}", [Text(f"reading {n}")], style="record") for n in (1, 2, 3)]
    document = Document("Made up", [*records, Text("the end")])
    assert [len(part.blocks) for part in pdf._parts(document)] == [2, 2]
    pages = PdfReader(io.BytesIO(pdf.render_pdf(document))).pages
    texts = [" ".join(page.extract_text().split()) for page in pages]
    assert texts == ["Test 1 reading 1", "Test 2 reading 2", "Test 3 reading 3", "the end"]


def test_a_worker_that_dies_is_a_lack_of_memory_and_an_error_is_not():
    with pytest.raises(MemoryError):
        pdf._in_a_worker(os._exit, 134)
    with pytest.raises(RuntimeError, match="ValueError"):
        pdf._in_a_worker(int, "a")


def test_a_stop_does_not_wait_for_the_worker(tmp_path, monkeypatch):
    begun, ended = tmp_path / "begun", tmp_path / "ended"

    def stop_once_begun():
        if begun.exists():
            raise Stopped

    monkeypatch.setattr(pdf, "stop_if_left", stop_once_begun)
    job = f"open({str(begun)!r}, 'x'); __import__('time').sleep(60); open({str(ended)!r}, 'x')"
    with pytest.raises(Stopped):
        pdf._in_a_worker(exec, job)
    assert not ended.exists()
