"""One table of the members that were checked under several rule packs."""

from collections import Counter
from collections.abc import Sequence

from monier.reports.document.model import Column, Head, Table


def members_by_rules(heads: Sequence[Head]) -> Table | None:
    """A row for each such member, and a column for each pack."""
    members: dict[tuple[str, str, int], dict[str, Head]] = {}
    seen = Counter[tuple[str, str, str]]()  # two cases of one file may have the same id
    for head in heads:
        seen[head.file, head.id, head.rules] += 1
        member = head.file, head.id, seen[head.file, head.id, head.rules]
        members.setdefault(member, {})[head.rules] = head
    compared = {member: results for member, results in members.items() if len(results) > 1}
    if not compared:
        return None
    packs = list(dict.fromkeys(pack for results in compared.values() for pack in results))
    rows = [
        [name, *(_outcome(results[pack]) if pack in results else "" for pack in packs)]
        for (_, name, _), results in compared.items()
    ]
    columns = [Column("Case"), *(Column(pack or "no pack") for pack in packs)]
    return Table("Each member under each rule pack", columns, [rows])


def _outcome(head: Head) -> str:
    text = str(head.verdict)
    if head.utilisation:
        text += f" at {head.utilisation}, {head.governing}"
    return f"{text}; rating {head.rating}" if head.rating else text
