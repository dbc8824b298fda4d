"""The mixture model's Python face: MixtureTransport and its results."""
