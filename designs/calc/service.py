"""The released address of `solve`. It alone, in this package, reaches up to the kinds."""

from designs.kinds.registry import solve

__all__ = ["solve"]
