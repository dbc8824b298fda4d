"""Each gas and pair as smooth curves, from the sources in their order of trust."""
