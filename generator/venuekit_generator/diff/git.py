"""Copies specs out of a git revision. Only reads the repository."""

import os
import posixpath
import subprocess
from pathlib import Path

from ..errors import SpecError

_SPEC_FILES = (".yaml", ".yml", ".json")


def _git(*arguments: str, send: bytes = b"") -> bytes | None:
    try:
        done = subprocess.run(["git", "--literal-pathspecs", *arguments], input=send, capture_output=True)
    except (OSError, ValueError):
        return None
    return None if done.returncode else done.stdout


def tree_of(revision: str) -> str | None:
    """The id of the revision's tree. The name goes to git as input, where it cannot be an option."""
    if not revision or not revision.isprintable():
        return None
    answer = _git("cat-file", "--batch-check", send=f"{revision}^{{tree}}\n".encode()) or b""
    match answer.split():
        case [name, b"tree", _]:
            return name.decode()
    return None


def from_top(path: Path) -> str | None:
    """A path of the work tree, as git names it."""
    top = _git("rev-parse", "--show-toplevel")
    root = Path(os.fsdecode(top.rstrip(b"\r\n"))).resolve() if top else None
    return (
        path.resolve().relative_to(root).as_posix() if root and path.resolve().is_relative_to(root) else None
    )


def export(tree: str, path: str, folder: Path) -> Path | None:
    """Write what `path` needs below `folder`. A spec may refer to anything in its own folder."""
    path = posixpath.normpath(path)
    files = {}
    for entry in (_git("ls-tree", "-r", "-z", "--full-tree", tree) or b"").split(b"\0")[:-1]:
        details, name = os.fsdecode(entry).split("\t", 1)
        mode, _, blob = details.split()
        if mode.startswith("100") and not {"", ".."} & {*name.replace("\\", "/").split("/")}:
            files[name] = blob
    start = posixpath.dirname(path) if path in files else path
    start = "" if start in ("", ".") else f"{start}/"
    wanted = [n for n in files if n == path or (n.startswith(start) and n.lower().endswith(_SPEC_FILES))]
    if not wanted:
        return None
    data = _git("cat-file", "--batch", send="".join(f"{files[name]}\n" for name in wanted).encode()) or b""
    position = 0
    for name in wanted:
        end = data.find(b"\n", position)
        size = data[position:end].rpartition(b" ")[2]
        if not size.isdigit():
            raise SpecError(f"git could not read {name} in that revision")
        position = end + 1 + int(size) + 1
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data[end + 1 : position - 1])
    return folder / path
