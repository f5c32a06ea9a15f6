"""Questions that the forms of several kinds ask."""
