site_name: nailcheck
use_directory_urls: false  # so that the built manual opens from a folder
theme:
  name: material
  font: false
hooks:
  - tools/reference_pages.py
markdown_extensions:
  - pymdownx.superfences
  - pymdownx.highlight
validation:
  omitted_files: warn
  anchors: warn
nav:
  - index.md
  - windows.md
  - glossary.md
  - upgrading.md
  - Guides:
      - guides/audit.md
      - guides/compare-editions.md
      - guides/self-check.md
      - guides/own-pack.md
  - Input:
      - received-files.md
      - pdf-files.md
      - submission.md
      - spreadsheets.md
      - sections.md
      - load-tests.md
      - reference/fields.md
  - Results:
      - verdicts.md
      - reports.md
      - calculations.md
      - languages.md
      - suggestions.md
      - follow-ups.md
      - comparing.md
      - recalculation.md
      - methods.md
  - Standards:
      - standards/dibt.md
      - standards/tennessee.md
      - standards/wsdot.md
      - standards/iran.md
      - standards/fhwa.md
      - standards/open-points.md
      - reference/books.md
      - reference/rules.md
      - reference/coverage.md
      - reference/readings.md
  - Writing rules:
      - language.md
      - testing-rules.md
  - For programmers:
      - api.md
      - json.md
      - architecture.md
      - speed.md
