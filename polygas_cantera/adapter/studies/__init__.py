"""Studies of flames: sweeps over the equivalence ratio, and sensitivities."""
