"""Finds the operation that a request names."""

from collections.abc import Iterable
from urllib.parse import unquote

from venuekit_mock.kit.operation import Operation

Methods = dict[str, Operation]


class Router:
    def __init__(self, operations: Iterable[Operation]) -> None:
        paths: dict[str, Methods] = {}
        for operation in operations:
            for path in (operation.path, *operation.aliases):
                methods = paths.setdefault(path, {})
                if methods.setdefault(operation.method, operation) is not operation:
                    raise ValueError(f"two operations answer {operation.method} {path}")
        self._fixed = {path: methods for path, methods in paths.items() if "{" not in path}
        # Fewest parameters first: `/orders/cancel_all` is not an order's id.
        self._all = [(path.split("/"), paths[path]) for path in sorted(paths, key=lambda p: p.count("{"))]
        self._templates = self._all[len(self._fixed) :]

    def find(self, path: str) -> tuple[Methods, dict[str, str]]:
        """The operations at this path by method (none if it is unknown), and the path's parameters."""
        if path in self._fixed:
            return self._fixed[path], {}
        parts = path.split("/")
        for template, methods in self._templates:
            if len(template) == len(parts) and _shared(template, parts) == len(parts):
                pairs = zip(template, parts, strict=True)
                return methods, {name[1:-1]: unquote(part) for name, part in pairs if name.startswith("{")}
        return {}, {}

    def nearest(self, path: str) -> Operation:
        """The operation whose path begins most like this one. Its venue words the 404."""
        parts = path.split("/")
        _, methods = max(self._all, key=lambda route: (_shared(route[0], parts), -len(route[0])))
        return next(iter(methods.values()))


def _shared(template: list[str], parts: list[str]) -> int:
    count = 0
    for expected, part in zip(template, parts, strict=False):
        if expected != part and not (part and expected.startswith("{")):
            break
        count += 1
    return count
