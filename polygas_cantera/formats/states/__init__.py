"""Files of states, and the properties added to them."""
