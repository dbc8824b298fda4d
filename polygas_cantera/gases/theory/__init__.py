"""Kinetic theory of one gas or pair, and the potentials that it rests on."""
