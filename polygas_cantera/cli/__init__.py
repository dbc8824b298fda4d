"""The polygas command: one thin module per subcommand."""
