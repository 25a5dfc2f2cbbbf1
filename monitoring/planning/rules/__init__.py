"""A battery on past frequency: its energy, its recovery, the most that it can hold, and its price."""
