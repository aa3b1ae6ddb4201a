"""What JupyterHub needs to serve climate-lab. The hub's own file loads it with load_subconfig."""

import os
import shutil
import sys
from pathlib import Path

package = Path(__file__).resolve().parents[2]
node = shutil.which("node")
if node is None:
    sys.exit("climate-lab: the hub needs node on its PATH.")
command = package / "bin" / "climate-lab.js"
programs = Path(sys.executable).parent

c = get_config()  # noqa: F821
c.ConfigurableHTTPProxy.command = [str(programs / "configurable-http-proxy")]

# Each start gives the user the notebooks that they lack. It never overwrites one.
c.Spawner.cmd = [
    *["sh", "-c", '"$1" "$2" init . && shift 2 && exec "$@"', "sh", node, str(command)],
    str(programs / "jupyterhub-singleuser"),
    "--MappingKernelManager.default_kernel_name=tslab",
]
c.Spawner.default_url = "/lab/tree/notebooks/01-emissions.ipynb"
c.Spawner.env_keep = [
    "LANG",
    "LC_ALL",
    "HTTPS_PROXY",
    "NO_PROXY",
    *(name for name in os.environ if name.startswith("CLIMATE_LAB_")),
]
c.Spawner.environment = {
    # npm's folder of commands comes too, so that `climate-lab` works in every user's terminal.
    "PATH": os.pathsep.join([str(programs), str(package.parent / ".bin"), os.environ["PATH"]]),
    "JUPYTER_CONFIG_PATH": str(package / "python"),
    "CLIMATE_LAB_NODE": node,
}
