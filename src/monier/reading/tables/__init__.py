"""CSV, TSV and workbooks, as numbered rows of cells."""
