"""What instructors do: versions and their keys, grading, rosters, and exports."""
