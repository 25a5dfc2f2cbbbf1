"""The Data Portal's four files, and traders' spreadsheets."""
