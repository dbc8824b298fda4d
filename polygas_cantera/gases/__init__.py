"""Pure-gas and pair physics: plain functions of arrays, with their numbers in data/."""
