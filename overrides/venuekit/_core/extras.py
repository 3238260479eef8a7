"""The message for an optional dependency that is not installed."""


def missing_extra(extra: str, feature: str) -> ImportError:
    return ImportError(f"{feature} needs the {extra} extra: pip install 'venuekit[{extra}]'")
