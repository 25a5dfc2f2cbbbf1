from settlement.statements.resources import calendar, invoices, lines, statements

__all__ = ["calendar", "invoices", "lines", "statements"]
