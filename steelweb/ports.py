"""Finding out whether a port is free."""

import os
import socket


def free_port(host: str, wanted: int) -> int:
    """`wanted`, or for 0 any port. Raises OSError or OverflowError where it cannot be had."""
    with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
        if os.name != "nt":  # On Windows this option would share a port that is in use.
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        probe.bind((host, wanted))
        return int(probe.getsockname()[1])
