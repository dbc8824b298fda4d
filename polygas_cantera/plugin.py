"""The module that a mechanism names under `extensions`. Importing it loads the plugin."""

from .adapter.plugin.library import loaded

loaded()
