"""From a Cantera phase to the mixture model's tables."""
