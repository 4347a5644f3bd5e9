import os
import unittest
from datetime import date, timedelta

from days import day_of, length_of, start_of

YEAR = [date(2024, 1, 1) + timedelta(days=n) for n in range(366)]
SHORTEST_HOURS = {"UTC": 24, "America/New_York": 23, "Australia/Lord_Howe": 23.5}


class Days(unittest.TestCase):
    def test_a_day_holds_its_first_and_last_second(self):
        for day in YEAR:
            start = start_of(day).timestamp()
            self.assertEqual(day_of(start), day)
            self.assertEqual(day_of(start + length_of(day).total_seconds() - 1), day)

    @unittest.skipUnless(os.environ.get("TZ") in SHORTEST_HOURS, "TZ is not a known zone")
    def test_the_shortest_day(self):
        hours = SHORTEST_HOURS[os.environ["TZ"]]
        self.assertEqual(min(map(length_of, YEAR)), timedelta(hours=hours))
