"""Imports one library and constructs a WhiteBIT client. Prints the seconds, and the process's peak bytes."""

import sys
import time

KEY, URL = "5" * 32, "http://127.0.0.1:9"

started = time.perf_counter()
if sys.argv[1] == "ccxt":
    import ccxt

    ccxt.whitebit({"apiKey": KEY, "secret": KEY})
elif sys.argv[1] == "whitebit_sdk":
    from whitebit import WhitebitApi

    WhitebitApi(api_key=KEY, txc_payload="", txc_signature="")
else:
    from venuekit import WhiteBIT

    WhiteBIT(api_key=KEY, api_secret=KEY, base_url=URL, fast=sys.argv[1] == "venuekit_fast")
seconds = time.perf_counter() - started

if sys.platform == "linux":
    # Not getrusage, whose peak here starts from the parent's.
    with open("/proc/self/status") as status:
        print(seconds, 1024 * int(status.read().partition("VmHWM:")[2].split()[0]))
else:
    import resource

    print(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
