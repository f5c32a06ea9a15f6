"""Sketches of the ways in which a flange or a web fails under a concentrated force."""
