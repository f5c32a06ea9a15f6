"""Problem sets: who owns them, how they change, and how they travel as files."""
