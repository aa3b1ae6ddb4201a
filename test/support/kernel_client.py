"""Lets the TypeScript tests talk to a kernel through Jupyter's client, in lines of JSON."""

import json
import subprocess
import sys
import time
from queue import Empty

import zmq
from jupyter_client.manager import start_new_kernel

TIMEOUT = 60

# Node would switch a shared standard output to non-blocking, and long replies would be cut off.
manager, client = start_new_kernel(kernel_name="tslab", cwd=sys.argv[1], stdout=subprocess.DEVNULL)
# IOPub messages by the id of their request, until they are asked for.
published = {}


def send(kind: str, content: dict, channel: str = "shell", metadata=None) -> str:
    """Sends a message without waiting, and gives its id."""
    message = client.session.msg(kind, content, metadata=metadata)
    getattr(client, f"{channel}_channel").send(message)
    return message["header"]["msg_id"]


def until(request: str, kind: str = "idle") -> list:
    """The request's messages that are not yet taken, up to one of a kind, or to its end."""
    messages = published.setdefault(request, [])
    while not any(message["type"] == kind for message in messages):
        message = client.get_iopub_msg(timeout=TIMEOUT)
        published.setdefault(message["parent_header"].get("msg_id"), []).append(
            {"type": message["content"].get("execution_state", message["msg_type"])}
            | message["content"]
        )
    end = [message["type"] for message in messages].index(kind) + 1
    published[request] = messages[end:]
    return [
        each for each in messages[:end] if each["type"] not in ("busy", "idle", "execute_input")
    ]


def reply(request: str, channel: str = "shell") -> dict:
    while True:
        message = getattr(client, f"get_{channel}_msg")(timeout=TIMEOUT)
        if message["parent_header"]["msg_id"] == request:
            return message["content"]


def execute(code: str, interrupt: bool = False) -> list:
    """The cell's messages. With `interrupt`, the cell is stopped once it has printed."""
    request = client.execute(code, allow_stdin=False)
    printed = until(request, "stream") if interrupt else []
    if interrupt:
        manager.interrupt_kernel()
    reply(request)
    return printed + until(request)


def execute_all(*cells: str) -> list:
    """Sends the cells at once, as "Run All" does, and gives each one's reply."""
    return [reply(request) for request in [client.execute(code) for code in cells]]


def answer(text: str) -> str:
    """Waits for a question, answers it unless `text` is null, and gives the question."""
    question = client.get_stdin_msg(timeout=TIMEOUT)["content"]["prompt"]
    if text is not None:
        client.input(text)
    return question


def heartbeat() -> bool:
    with zmq.Context.instance().socket(zmq.REQ) as socket:
        socket.linger = 0
        socket.connect(f"tcp://{manager.ip}:{manager.hb_port}")
        socket.send(b"ping")
        return bool(socket.poll(TIMEOUT * 1000)) and socket.recv() == b"ping"


def exit_code() -> int:
    """Waits for the kernel's process to end."""
    for _ in range(TIMEOUT * 20):
        if not manager.is_alive():
            return manager.provisioner.process.returncode
        time.sleep(0.05)
    raise Empty


ACTIONS = {
    **{each.__name__: each for each in (send, until, reply, execute, execute_all, answer)},
    "heartbeat": heartbeat,
    "exit_code": exit_code,
    "signal": manager.interrupt_kernel,
    "inspect": lambda *args: reply(client.inspect(*args)),
    "complete": lambda *args: reply(client.complete(*args)),
}

try:
    for line in sys.stdin:
        action, *args = json.loads(line)
        print(json.dumps(ACTIONS[action](*args)), flush=True)
finally:
    client.stop_channels()
    manager.shutdown_kernel()
