"""A plane truss or frame: its keys, its loads, its questions and its drawing."""
