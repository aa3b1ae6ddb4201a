"""Saves notebooks with their charts' pictures, even those that the page has not been sent.

A save can come before the kernel's pictures do, and after a reload the page takes no more of them.
"""

import asyncio
import os
from functools import cached_property

from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager

from .node import with_pictures

LIMIT_SECONDS = 60


class PictureSavingManager(AsyncLargeFileManager):
    @cached_property
    def _turn(self) -> asyncio.Lock:
        """Keeps a save that waits for pictures from overwriting a later one."""
        return asyncio.Lock()

    async def save(self, model: dict, path: str = "") -> dict:
        if model.get("type") != "notebook" or os.environ.get("CLIMATE_LAB_PICTURES") == "off":
            return await super().save(model, path)
        async with self._turn:
            try:
                content = await asyncio.to_thread(with_pictures, model["content"], LIMIT_SECONDS)
                model = {**model, "content": content}
            except Exception as error:  # Whatever went wrong, the user's work must be saved.
                self.log.warning("%s is saved without some pictures: %s", path, error)
            return await super().save(model, path)
