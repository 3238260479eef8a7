"""The variables that point `from_env()` at the mock."""

PREFIXES = {
    "whitebit-v4": "WHITEBIT",
    "whitebit-v1": "WHITEBIT",
    "edgex-v2": "EDGEX",
    "edgex-v1": "EDGEX_V1",
    "liquid-v2": "LIQUID",
}


def variables(api, **keywords):
    return {f"{PREFIXES[api]}_{name.upper()}": str(value) for name, value in keywords.items()}
