"""Calendar days in the machine's time zone, which are not all 24 hours long."""

from datetime import date, datetime, time, timedelta


def start_of(day: date) -> datetime:
    return datetime.combine(day, time()).astimezone()


def length_of(day: date) -> timedelta:
    return start_of(day + timedelta(days=1)) - start_of(day)


def day_of(timestamp: float) -> date:
    return date.fromtimestamp(timestamp)
