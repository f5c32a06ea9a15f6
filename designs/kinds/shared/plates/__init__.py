"""A steel plate that spreads a load onto concrete, under a beam or a column."""
