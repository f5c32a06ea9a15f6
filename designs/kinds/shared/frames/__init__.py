"""A column in a frame, and its effective length factor by the alignment charts."""
