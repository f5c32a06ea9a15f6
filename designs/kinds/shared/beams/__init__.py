"""Transverse loads on a member, and what they do to it."""
