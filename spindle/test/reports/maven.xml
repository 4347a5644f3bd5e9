<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report-3.0.xsd" version="3.0" name="demo.SumTest" time="0.098" tests="8" errors="2" skipped="1" failures="3">
  <properties>
  </properties>
  <testcase name="overflows" classname="demo.SumTest" time="0.0">
    <skipped message="not yet"/>
  </testcase>
  <testcase name="adds" classname="demo.SumTest" time="0.009"/>
  <testcase name="carries" classname="demo.SumTest" time="0.008">
    <failure message="expected:&lt;11&gt; but was:&lt;10&gt;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: expected:<11> but was:<10>
	at demo.SumTest.carries(SumTest.java:5)
]]></failure>
    <rerunFailure message="expected:&lt;11&gt; but was:&lt;10&gt;" type="java.lang.AssertionError">
      <stackTrace><![CDATA[java.lang.AssertionError: expected:<11> but was:<10>
	at demo.SumTest.carries(SumTest.java:5)
]]></stackTrace>
    </rerunFailure>
  </testcase>
  <testcase name="crashes" classname="demo.SumTest" time="0.0">
    <error message="boom" type="java.lang.IllegalStateException"><![CDATA[java.lang.IllegalStateException: boom
	at demo.SumTest.crashes(SumTest.java:7)
]]></error>
    <rerunError message="boom" type="java.lang.IllegalStateException">
      <stackTrace><![CDATA[java.lang.IllegalStateException: boom
	at demo.SumTest.crashes(SumTest.java:7)
]]></stackTrace>
    </rerunError>
  </testcase>
  <testcase name="wobbles" classname="demo.SumTest" time="0.0">
    <flakyFailure message="first try" type="java.lang.AssertionError">
      <stackTrace><![CDATA[java.lang.AssertionError: first try
	at demo.SumTest.wobbles(SumTest.java:8)
]]></stackTrace>
    </flakyFailure>
  </testcase>
</testsuite>
