"""Reading published data: the gases' names, and the files of curves."""
