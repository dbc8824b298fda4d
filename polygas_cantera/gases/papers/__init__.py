"""The equations of the five papers, as printed."""
