"""Chapter I: members of steel and concrete that act together."""
