"""Writes results to standard output as a table, JSON or CSV."""

import csv
import json
import re
import sys
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from venuekit.cli._call_rows import Row, is_rows, printable, to_data, to_row, to_rows, to_text

_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")
# Spreadsheets take the full-width forms for operators too.
_FORMULA = re.compile(r"\s*[=+\-@\uff1d\uff0b\uff0d\uff20]")
_GAP = 3  # between two columns


def write_result(result: Any, form: str, rows_field: str | None) -> None:
    """`rows_field` names the attribute of a page that holds its rows."""
    if form == "json":
        print(json.dumps(to_data(result), indent=2))
    elif form == "csv":
        _write_csv([to_rows(getattr(result, rows_field) if rows_field else result)])
    elif result is None:
        print("Done.")
    elif isinstance(result, list | dict):
        _write_table(to_rows(result))
    else:
        _write_object(result)


def write_batches(batches: Iterable[list[Any]], form: str) -> None:
    """Writes each batch of rows as it comes."""
    if form == "json":
        _write_json_array(batches)
    elif form == "csv":
        _write_csv(to_rows(batch) for batch in batches)
    else:
        batches = iter(batches)
        _write_table(to_rows(next(batches, [])))
        for batch in batches:
            _write_table(to_rows(batch))


def _write_json_array(batches: Iterable[list[Any]]) -> None:
    # A failure leaves the array open, so that a part cannot be parsed as the whole.
    opening = "[\n"
    for batch in batches:
        print(opening + ",\n".join(f"  {json.dumps(to_data(row))}" for row in batch), end="", flush=True)
        opening = ",\n"
    print("[]" if opening == "[\n" else "\n]")


def _write_csv(batches: Iterable[list[Row]]) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    columns: list[str] = []
    for rows in batches:
        if rows and not columns:
            columns = _columns(rows)
            writer.writerow(map(_csv_cell, columns))
        writer.writerows([_csv_cell(row.get(column)) for column in columns] for row in rows)
        sys.stdout.flush()


def _csv_cell(value: Any) -> str:
    text = to_text(value)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def _columns(rows: list[Row]) -> list[str]:
    return list(dict.fromkeys(name for row in rows for name in row))


def _write_object(result: Any) -> None:
    """Its single values one to a line, then a table for each of its lists."""
    fields = to_row(result)
    lists = {name: value for name, value in fields.items() if is_rows(value)}
    table = Table("field", "value", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    table.columns[1].overflow = "fold"
    for name, value in fields.items():
        if name not in lists and (text := to_text(value)):
            table.add_row(Text(printable(name)), Text(text))
    if table.rows:
        _print(table)
    for name, value in lists.items():
        print(f"{printable(name)}:")
        _write_table(to_rows(value))
    if not table.rows and not lists:
        print("No rows.")


def _write_table(rows: list[Row]) -> None:
    cells = {name: [to_text(row.get(name)) for row in rows] for name in _columns(rows)}
    widths = {
        name: max(map(cell_len, [printable(name), *texts])) for name, texts in cells.items() if any(texts)
    }
    if not widths:
        print("No rows.")
        return
    for names in _groups(widths):
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for name in names:
            numeric = any(type(row.get(name)) in (Decimal, int) for row in rows)
            table.add_column(Text(printable(name)), justify="right" if numeric else "left", overflow="fold")
        for line in zip(*(cells[name] for name in names), strict=True):
            table.add_row(*map(Text, line))
        _print(table)


def _groups(widths: dict[str, int]) -> Iterator[list[str]]:
    """Columns that fit side by side, each group led by the first. A cut-off amount would mislead."""
    limit = _width()
    first, *others = widths
    group = [first]
    for name in others:
        if len(group) > 1 and sum(widths[each] + _GAP for each in group) + widths[name] > limit:
            yield group
            group = [first]
        group.append(name)
    yield group


def _width() -> int:
    return Console().width if sys.stdout.isatty() else 1_000_000


def _print(table: Table) -> None:
    console = Console(width=_width())
    with console.capture() as capture:
        console.print(table)
    print(capture.get(), flush=True)
