"""Times small cells in a warm kernel: small_cell.py ARGV_JSON FOLDER SET_UP CELL."""

import json
import statistics
import sys
import time

from jupyter_client import KernelManager
from jupyter_client.kernelspec import KernelSpec

WARM_UPS = 10
ROUNDS = 40
# A user reads the first cell's output. Meanwhile a kernel may finish its start.
PAUSE_SECONDS = 3

argv, folder, set_up, cell = sys.argv[1:]
manager = KernelManager()
manager._kernel_spec = KernelSpec(argv=json.loads(argv))


def run(code: str) -> str:
    """Gives the HTML that the cell shows."""
    shown = []
    reply = client.execute_interactive(
        code,
        output_hook=lambda message: shown.append(message["content"].get("data", {})),
        timeout=120,
    )
    if reply["content"]["status"] != "ok":
        sys.exit(reply["content"]["evalue"])
    return "".join(each.get("text/html", "") for each in shown)


def milliseconds(limit: int) -> float:
    """Each cell has its own limit, so that no kernel can have seen its text before."""
    start = time.perf_counter()
    html = run(cell.replace("LIMIT", str(limit)))
    seconds = time.perf_counter() - start
    if "<table" not in html:
        sys.exit("The kernel showed no table.")
    return seconds * 1000


manager.start_kernel(cwd=folder)
client = manager.client()
client.start_channels()
try:
    client.wait_for_ready(timeout=60)
    run(set_up)
    time.sleep(PAUSE_SECONDS)
    times = [milliseconds(limit) for limit in range(WARM_UPS + ROUNDS)]
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)

print(json.dumps({"ms": statistics.median(times[WARM_UPS:]), "mb": 0}))
