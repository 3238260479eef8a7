"""Collects all that a user could see of a run, and searches it for secrets without the client's help."""

import logging
import re
import traceback
from contextlib import contextmanager

_PIECE = 16
_RUNS = re.compile(f"[a-z0-9]{{{_PIECE},}}")


class Evidence(logging.Handler):
    def __init__(self):
        super().__init__()
        self.texts = []  # (where it was seen, the text)

    def emit(self, record):
        self.texts.append(("log", f"{self.format(record)} {record.msg!r} {record.args!r}"))

    @contextmanager
    def listening(self):
        root = logging.getLogger()
        level, handlers = root.level, root.handlers
        root.handlers = [self]  # alone, or pytest would keep and print every record too
        root.setLevel(logging.DEBUG)
        try:
            yield self
        finally:
            root.handlers = handlers
            root.setLevel(level)

    def add(self, thing):
        self.texts.append(("repr", f"{thing!r} {getattr(thing, '__dict__', '')!r}"))

    def add_error(self, error):
        """With the local variables of each frame, as error trackers send them."""
        report = traceback.TracebackException.from_exception(error, capture_locals=True)
        self.texts.append(("traceback", "".join(report.format())))
        while error is not None:
            self.texts.append(("error", f"{error} {error!r} {error.args!r} {vars(error)!r}"))
            error = error.__cause__ or error.__context__

    def add_recording(self, path):
        self.texts += [("recording", line) for line in path.read_text().splitlines()]

    def leaks(self, secrets):
        """Where a secret shows, in either case: whole, or any 31 letters and digits of it in a row."""
        pieces, short = set(), set()
        for secret in map(str.lower, secrets):
            runs = _RUNS.findall(secret)
            pieces.update(run[n - _PIECE : n] for run in runs for n in range(_PIECE, len(run) + 1, _PIECE))
            if not runs:
                short.add(secret)
        found, clean = [], set()
        for place, text in self.texts:
            text = text.lower()
            shown = [secret for secret in short if secret in text]
            for run in set(_RUNS.findall(text)) - clean:
                if pieces.isdisjoint(run[n - _PIECE : n] for n in range(_PIECE, len(run) + 1)):
                    clean.add(run)
                else:
                    shown.append(run)
            found += [(place, text[max(text.find(each) - 80, 0) :][:160]) for each in shown]
        return found
