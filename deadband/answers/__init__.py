"""Each answer as plain data. The commands print it, and the functions of `deadband` turn it into frames."""
