<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="7" failures="2" errors="1" time="3.564">
  <testsuite name="sum" errors="0" failures="2" skipped="1" timestamp="2026-12-24T21:10:50" time="2.076" tests="7">
    <testcase classname="sum adds" name="sum adds" time="0.039" file="sum.jest.js">
    </testcase>
    <testcase classname="sum carries" name="sum carries" time="0.006" file="sum.jest.js">
      <failure>Error: expect(received).toBe(expected) // Object.is equality

Expected: 11
Received: 10
</failure>
    </testcase>
    <testcase classname="sum overflows" name="sum overflows" time="0" file="sum.jest.js">
      <skipped/>
    </testcase>
    <testcase classname="sum divides" name="sum divides" time="0" file="sum.jest.js">
    </testcase>
    <testcase classname="sum wobbles" name="sum wobbles" time="0" file="sum.jest.js">
    </testcase>
    <testcase classname="sum twin" name="sum twin" time="0.026" file="sum.jest.js">
      <failure>Error: expect(received).toBe(expected) // Object.is equality

Expected: 2
Received: 1
</failure>
    </testcase>
    <testcase classname="sum twin" name="sum twin" time="0.027" file="sum.jest.js">
    </testcase>
    <testcase classname="sum inner naïve &lt;tag&gt;" name="sum inner naïve &lt;tag&gt;" time="0.001" file="sum.jest.js">
    </testcase>

  </testsuite>
  <testsuite name="broken.jest.js" errors="1" failures="0" skipped="0" timestamp="1970-01-01T00:00:00" time="0" tests="0">
    <testcase classname="Test suite failed to run" name="broken.jest.js" time="0" file="broken.jest.js">
      <error>  ● Test suite failed to run

    Cannot find module &apos;nothing-here&apos; from &apos;broken.jest.js&apos;

    &gt; 1 | require(&quot;nothing-here&quot;)
        | ^
      2 |

</error>
    </testcase>
    <testcase classname="Test suite failed to run" name="broken.jest.js" time="0" file="broken.jest.js">
      <failure>{&quot;code&quot;:&quot;MODULE_NOT_FOUND&quot;}</failure>
    </testcase>
  </testsuite>
</testsuites>