"""The record of a calculation, and the sheet that it is worked on."""
