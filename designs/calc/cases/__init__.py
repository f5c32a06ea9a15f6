"""One problem solved several times, by each method or for each of a list of values, and made one solution."""
