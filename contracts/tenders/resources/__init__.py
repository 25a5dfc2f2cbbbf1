from contracts.tenders.resources import agreements, tenders, timetable

__all__ = ["agreements", "tenders", "timetable"]
