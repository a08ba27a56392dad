"""Tables of cases: CSV, TSV and workbooks."""
