"""The model inside Cantera's own Solutions and flames."""
