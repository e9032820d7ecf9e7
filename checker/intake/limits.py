"""Limits on a submission, all well above real use. docs/submission.md states each."""

MEGABYTE = 1024 * 1024

MAX_FILE_BYTES = 100 * MEGABYTE  # a CSV file, node table or workbook
MAX_DOCUMENT_BYTES = 50 * MEGABYTE  # a YAML or JSON file
MAX_UNPACKED_BYTES = 500 * MEGABYTE  # a workbook once unzipped
MAX_READING_SECONDS = 300  # of one file
MAX_READING_BYTES = 2_000 * MEGABYTE  # of memory, for one sheet, document or PDF
MAX_PDF_PAGES = 1_000
MAX_PDF_STREAM_BYTES = 100 * MEGABYTE  # a page's content or a font, once unpacked
MAX_FILES = 200
MAX_ROWS = 1_000_000  # of one table
MAX_NAILS = 250_000  # or other rows with many fields, each of which takes about 5 kB to check
MAX_COLUMNS = 1_000
MAX_CELLS = 20_000_000  # rows times columns of one table, blank or not
MAX_TITLE_ROWS = 50  # above a heading
MAX_TEXT_LENGTH = 100_000  # of one value
MAX_NESTING = 20  # of YAML and JSON
MAX_VALUES = 5_000_000  # in a YAML or JSON file, keys included
MAX_ALIASED_VALUES = 1_000_000  # that the aliases of a YAML file stand for
