"""Measurements of speed and memory: `python3 run.py bench`. docs/performance.md has the method."""
