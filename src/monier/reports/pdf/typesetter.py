"""Sets one document with typst. It is run as a script, in a process of its own.

typst cannot be interrupted, keeps every page in memory, and aborts when there is none left.
The inputs come as JSON on standard input, and the PDF goes to standard output.
"""

import json
import sys
from pathlib import Path

import typst

# The standard PDF/A forbids missing letters, so under it typst reports them.
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.letters"


def main() -> None:
    inputs = json.load(sys.stdin.buffer)
    is_probe = "letters" in inputs
    try:
        document = typst.compile(
            _PROBE if is_probe else Path(__file__).with_name("report.typ").read_bytes(),
            sys_inputs=inputs,
            ignore_system_fonts="system_fonts" not in inputs,
            pdf_standards=["a-2b"] if is_probe else [],
            pdf_tags=False,
        )
    except RuntimeError as error:
        sys.exit(str(error))
    sys.stdout.buffer.write(document)


if __name__ == "__main__":
    main()
