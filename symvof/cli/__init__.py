"""The command line."""

from symvof.cli.process import main

__all__ = ["main"]
