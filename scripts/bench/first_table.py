"""Times a kernel from its start to its first table: first_table.py ARGV_JSON FOLDER CODE."""

import json
import sys
import time

from jupyter_client import KernelManager
from jupyter_client.kernelspec import KernelSpec

argv, folder, code = sys.argv[1:]
manager = KernelManager()
manager._kernel_spec = KernelSpec(argv=json.loads(argv))
tables = []

start = time.perf_counter()
manager.start_kernel(cwd=folder)
client = manager.client()
client.start_channels()
try:
    client.wait_for_ready(timeout=60)
    client.execute_interactive(
        code,
        output_hook=lambda message: tables.append(message["content"].get("data", {})),
        timeout=60,
    )
    seconds = time.perf_counter() - start
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)

if not any("Zimbabwe" in table.get("text/html", "") for table in tables):
    sys.exit("The kernel showed no table.")
print(json.dumps({"ms": seconds * 1000, "mb": 0}))
