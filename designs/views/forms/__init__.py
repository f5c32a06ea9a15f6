"""The site's own forms, for accounts, courses and saving."""
