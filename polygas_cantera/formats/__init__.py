"""Mechanism, transport and state files, in and out."""
