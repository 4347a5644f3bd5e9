<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="7" failures="1" disabled="1" errors="0" time="0" timestamp="2026-12-24T21:06:02.514" name="AllTests">
  <testsuite name="Sum" tests="4" failures="1" disabled="1" skipped="1" errors="0" time="0" timestamp="2026-12-24T21:06:02.515">
    <testcase name="Adds" file="g.cc" line="2" status="run" result="completed" time="0" timestamp="2026-12-24T21:06:02.515" classname="Sum" />
    <testcase name="Carries" file="g.cc" line="3" status="run" result="completed" time="0" timestamp="2026-12-24T21:06:02.515" classname="Sum">
      <failure message="g.cc:3&#x0A;Expected equality of these values:&#x0A;  11&#x0A;  9+1&#x0A;    Which is: 10" type=""><![CDATA[g.cc:3
Expected equality of these values:
  11
  9+1
    Which is: 10]]></failure>
      <failure message="g.cc:3&#x0A;Value of: false&#x0A;  Actual: false&#x0A;Expected: true&#x0A;second check" type=""><![CDATA[g.cc:3
Value of: false
  Actual: false
Expected: true
second check]]></failure>
    </testcase>
    <testcase name="DISABLED_Off" file="g.cc" line="4" status="notrun" result="suppressed" time="0" timestamp="1970-01-01T00:00:00.000" classname="Sum" />
    <testcase name="Skips" file="g.cc" line="5" status="run" result="skipped" time="0" timestamp="2026-12-24T21:06:02.515" classname="Sum">
      <skipped message="g.cc:5&#x0A;no GPU"><![CDATA[g.cc:5
no GPU]]></skipped>
    </testcase>
  </testsuite>
  <testsuite name="Other" tests="1" failures="0" disabled="0" skipped="0" errors="0" time="0" timestamp="2026-12-24T21:06:02.515">
    <testcase name="Adds" file="g.cc" line="6" status="run" result="completed" time="0" timestamp="2026-12-24T21:06:02.515" classname="Other" />
  </testsuite>
  <testsuite name="Small/P" tests="2" failures="0" disabled="0" skipped="0" errors="0" time="0" timestamp="2026-12-24T21:06:02.515">
    <testcase name="Doubles/0" value_param="1" file="g.cc" line="8" status="run" result="completed" time="0" timestamp="2026-12-24T21:06:02.515" classname="Small/P" />
    <testcase name="Doubles/1" value_param="2" file="g.cc" line="8" status="run" result="completed" time="0" timestamp="2026-12-24T21:06:02.515" classname="Small/P" />
  </testsuite>
</testsuites>
