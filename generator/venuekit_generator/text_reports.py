"""Plain-text reports."""


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count} {one if count == 1 else many or one + 's'}"


def one_line(text: str) -> str:
    """Text from a file must neither drive the terminal nor forge a line."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def columns(rows: list[list[str]]) -> list[str]:
    """Aligned, without the columns that are empty throughout."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), 48) for column in zip(*cells, strict=True)]
    return [
        "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width).rstrip()
        for row in cells
    ]
