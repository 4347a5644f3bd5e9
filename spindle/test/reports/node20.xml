<?xml version="1.0" encoding="utf-8"?>
<testsuites>
	<testsuite name="sum" time="0.005442" disabled="0" errors="0" tests="4" failures="2" skipped="2" hostname="runner">
		<testcase name="adds" time="0.002790" classname="test"/>
		<testcase name="carries" time="0.001062" classname="test" failure="10 == 11">
			<failure type="testCodeFailure" message="10 == 11">
Error [ERR_TEST_FAILURE]: 10 == 11
    at async Promise.all (index 0) {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: AssertionError [ERR_ASSERTION]: 10 == 11
      at TestContext.&lt;anonymous> (file:///tangled/workspace/sum.test.mjs:7:32)
      at async Promise.all (index 0)
    generatedMessage: true,
    code: 'ERR_ASSERTION',
    actual: 10,
    expected: 11,
    operator: '=='
  }
}
			</failure>
		</testcase>
		<testcase name="overflows" time="0.000219" classname="test">
			<skipped type="skipped" message="true"/>
		</testcase>
		<testcase name="divides" time="0.000110" classname="test" failure="later">
			<skipped type="todo" message="true"/>
			<failure type="testCodeFailure" message="later">
[Error [ERR_TEST_FAILURE]: later] {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: Error: later
      at TestContext.&lt;anonymous> (file:///tangled/workspace/sum.test.mjs:10:11)
}
			</failure>
		</testcase>
	</testsuite>
	<testcase name="naïve #1 &lt;tag>" time="0.000109" classname="test"/>
	<testsuite name="parent" time="0.001720" disabled="0" errors="0" tests="1" failures="0" skipped="0" hostname="runner">
		<testcase name="child" time="0.000180" classname="test"/>
	</testsuite>
	<!-- tests 7 -->
	<!-- suites 1 -->
	<!-- pass 3 -->
	<!-- fail 2 -->
	<!-- cancelled 0 -->
	<!-- skipped 1 -->
	<!-- todo 1 -->
	<!-- duration_ms 458.523998 -->
</testsuites>
