<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="11" failures="7" errors="0" time="5.750169">
	<testsuite tests="11" failures="7" skipped="1" time="0.038000" name="example.com/g" timestamp="2026-12-24T21:12:38Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/g" name="TestWobbles" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestWobbles&#xA;    g_test.go:7: first try fails&#xA;--- FAIL: TestWobbles (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestCarries" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestCarries&#xA;    g_test.go:10: got 10, want 11&#xA;--- FAIL: TestCarries (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestTable/bad" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTable/bad&#xA;    g_test.go:14: row is wrong&#xA;--- FAIL: TestTable/bad (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestTable" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTable&#xA;--- FAIL: TestTable (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestCarries" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestCarries&#xA;    g_test.go:10: got 10, want 11&#xA;--- FAIL: TestCarries (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestTable/bad" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTable/bad&#xA;    g_test.go:14: row is wrong&#xA;--- FAIL: TestTable/bad (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestTable" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTable&#xA;--- FAIL: TestTable (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/g" name="TestSkips" time="0.000000">
			<skipped message="=== RUN   TestSkips&#xA;    g_test.go:11: no GPU&#xA;--- SKIP: TestSkips (0.00s)&#xA;"></skipped>
		</testcase>
		<testcase classname="example.com/g" name="TestAdds" time="0.000000"></testcase>
		<testcase classname="example.com/g" name="TestTable/naïve_case" time="0.000000"></testcase>
		<testcase classname="example.com/g" name="TestWobbles" time="0.000000"></testcase>
	</testsuite>
</testsuites>