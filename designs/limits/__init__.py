"""Refusing what is too large, too costly or too frequent. docs/limits.md lists the figures."""
