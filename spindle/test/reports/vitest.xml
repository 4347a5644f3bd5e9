<?xml version="1.0" encoding="UTF-8" ?>
<testsuites name="vitest tests" tests="6" failures="1" errors="0" time="0.016204013">
    <testsuite name="sum.test.js" timestamp="2026-12-21T17:06:37.959Z" hostname="runner" tests="6" failures="1" errors="0" skipped="1" time="0.016204013">
        <testcase classname="sum.test.js" name="sum &gt; adds" time="0.004894117">
            <system-out>
hi &lt;&amp;&gt;

            </system-out>
        </testcase>
        <testcase classname="sum.test.js" name="sum &gt; carries" time="0.007982088">
            <failure message="expected 10 to be 11 // Object.is equality" type="AssertionError">
AssertionError: expected 10 to be 11 // Object.is equality

- Expected
+ Received

- 11
+ 10

 ❯ sum.test.js:4:39
            </failure>
        </testcase>
        <testcase classname="sum.test.js" name="sum &gt; overflows" time="0">
            <skipped/>
        </testcase>
        <testcase classname="sum.test.js" name="sum &gt; doubles 1" time="0.000402319">
        </testcase>
        <testcase classname="sum.test.js" name="sum &gt; doubles 2" time="0.000237974">
        </testcase>
        <testcase classname="sum.test.js" name="naïve #1 &lt;tag&gt;" time="0.000224253">
        </testcase>
    </testsuite>
</testsuites>
