"""The settings of a Jupyter server for climate-lab. Any server can load them with --config."""

import sys
from pathlib import Path

# In front, so that nbconvert finds our exporters before its own of the same names.
sys.path.insert(0, str(Path(__file__).resolve().parent))

c = get_config()  # noqa: F821
c.ServerApp.contents_manager_class = "climate_lab.contents.PictureSavingManager"
# Jupyter's own limits would cut off a cell that prints a long list.
c.ZMQChannelsWebsocketConnection.iopub_msg_rate_limit = 10_000
c.ZMQChannelsWebsocketConnection.iopub_data_rate_limit = 20_000_000
# JupyterLab would otherwise ask the internet for updates and extensions.
c.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"
c.LabApp.extension_manager = "readonly"
