"""Mechanism files, read and rewritten."""
