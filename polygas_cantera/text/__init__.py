"""Bytes to text to YAML nodes, and back. Every file reader and writer starts here."""
