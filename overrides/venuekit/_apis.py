"""Each API's id, and the name of its sync client. Listed, so that nothing need be imported to know them."""

APIS = {
    "whitebit-v4": "WhiteBIT",
    "whitebit-v1": "WhiteBITV1",
    "edgex-v2": "EdgeX",
    "edgex-v1": "EdgeXV1",
    "liquid-v2": "Liquid",
}
