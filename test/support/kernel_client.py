"""Lets the TypeScript tests talk to a kernel through Jupyter's client, in lines of JSON."""

import json
import subprocess
import sys

from jupyter_client.manager import start_new_kernel

# Node would switch a shared standard output to non-blocking, and long replies would be cut off.
manager, client = start_new_kernel(kernel_name="tslab", cwd=sys.argv[1], stdout=subprocess.DEVNULL)


def execute(code: str, interrupt: bool = False) -> list:
    """The cell's messages. With `interrupt`, the cell is stopped once it has printed."""
    messages = []

    def collect(message: dict) -> None:
        nonlocal interrupt
        messages.append({"type": message["msg_type"], **message["content"]})
        if interrupt and message["msg_type"] == "stream":
            interrupt = False
            manager.interrupt_kernel()

    client.execute_interactive(code, output_hook=collect, timeout=60)
    return [message for message in messages if message["type"] not in ("status", "execute_input")]


def execute_all(*cells: str) -> list:
    """Sends the cells at once, as "Run All" does, and gives each one's status."""
    for code in cells:
        client.execute(code)
    return [client.get_shell_msg(timeout=60)["content"]["status"] for _ in cells]


ACTIONS = {
    "execute": execute,
    "execute_all": execute_all,
    "inspect": lambda *args: client.inspect(*args, reply=True, timeout=60)["content"],
    "complete": lambda *args: client.complete(*args, reply=True, timeout=60)["content"],
}

try:
    for line in sys.stdin:
        action, *args = json.loads(line)
        print(json.dumps(ACTIONS[action](*args)), flush=True)
finally:
    client.stop_channels()
    manager.shutdown_kernel()
