"""The version of Monier."""

__version__ = "0.2.0"
