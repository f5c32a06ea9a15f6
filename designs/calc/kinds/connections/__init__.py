"""The kinds of bolted and welded joint."""
