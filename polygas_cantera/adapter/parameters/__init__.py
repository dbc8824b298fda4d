"""A mechanism's Lennard-Jones parameters: judging them, and fitting better ones."""
