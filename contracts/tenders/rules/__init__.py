"""What a STOR tender promises, and when."""
