"""The equations of docs/model.md in NumPy: the readable statement, and the fallback."""
