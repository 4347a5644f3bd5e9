<?xml version="1.0" encoding="utf-8"?>
<testsuites>
	<testsuite name="sum" time="0.008575" disabled="0" errors="0" tests="4" failures="2" skipped="2" timestamp="2026-12-21T17:06:36.869Z" hostname="runner">
		<testcase name="adds" time="0.003238" classname="sum" file="/tangled/workspace/sum.test.mjs"/>
		<testcase name="carries" time="0.001241" classname="sum" file="/tangled/workspace/sum.test.mjs" failure="10 == 11">
			<failure type="testCodeFailure" message="10 == 11">
Error [ERR_TEST_FAILURE]: 10 == 11
    at async Promise.all (index 0) {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: AssertionError [ERR_ASSERTION]: 10 == 11
      at TestContext.&lt;anonymous> (file:///tangled/workspace/sum.test.mjs:5:32)
      at async Promise.all (index 0)
    generatedMessage: true,
    code: 'ERR_ASSERTION',
    actual: 10,
    expected: 11,
    operator: '==',
    diff: 'simple'
  }
}
			</failure>
		</testcase>
		<testcase name="overflows" time="0.000218" classname="sum" file="/tangled/workspace/sum.test.mjs">
			<skipped type="skipped" message="true"/>
		</testcase>
		<testcase name="divides" time="0.002098" classname="sum" file="/tangled/workspace/sum.test.mjs" failure="later">
			<skipped type="todo" message="true"/>
			<failure type="testCodeFailure" message="later">
[Error [ERR_TEST_FAILURE]: later] {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: Error: later
      at TestContext.&lt;anonymous> (file:///tangled/workspace/sum.test.mjs:7:38)
}
			</failure>
		</testcase>
	</testsuite>
	<testcase name="naïve #1 &lt;tag>" time="0.000195" classname="test" file="/tangled/workspace/sum.test.mjs"/>
	<testsuite name="parent" time="0.000747" disabled="0" errors="0" tests="1" failures="0" skipped="0" timestamp="2026-12-21T17:06:36.879Z" hostname="runner">
		<testcase name="child" time="0.000195" classname="parent" file="/tangled/workspace/sum.test.mjs"/>
	</testsuite>
	<!-- tests 7 -->
	<!-- suites 1 -->
	<!-- pass 3 -->
	<!-- fail 2 -->
	<!-- cancelled 0 -->
	<!-- skipped 1 -->
	<!-- todo 1 -->
	<!-- duration_ms 161.572625 -->
</testsuites>
