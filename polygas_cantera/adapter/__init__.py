"""Everything that knows about Cantera phases and flames."""
