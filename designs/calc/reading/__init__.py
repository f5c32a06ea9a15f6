"""From what was typed to checked values."""
