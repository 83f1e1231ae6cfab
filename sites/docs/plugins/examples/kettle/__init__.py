"""Boils water."""

from .kettle import Kettle, KettleEmptyError

__all__ = ["Kettle", "KettleEmptyError"]
