<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="(empty)"
	tests="9"
	failures="3"
	disabled="1"
	skipped="4"
	hostname=""
	time="0"
	timestamp="2026-12-24T21:05:47"
	>
	<testcase name="works" classname="works" time="0.032751" status="run">
		<system-out>fine
</system-out>
	</testcase>
	<testcase name="switched_off" classname="switched_off" time="0" status="disabled">
		<system-out>Disabled</system-out>
	</testcase>
	<testcase name="breaks" classname="breaks" time="0.0250593" status="fail">
		<failure message=""/>
		<system-out>expected 4 but got 5
</system-out>
	</testcase>
	<testcase name="skips" classname="skips" time="0.0283101" status="notrun">
		<skipped message="SKIP_RETURN_CODE=77"/>
		<system-out>no GPU
</system-out>
	</testcase>
	<testcase name="skips_by_text" classname="skips_by_text" time="0.0151196" status="notrun">
		<skipped message="SKIP_REGULAR_EXPRESSION_MATCHED"/>
		<system-out>SKIP me
</system-out>
	</testcase>
	<testcase name="hangs" classname="hangs" time="0.249159" status="fail">
		<failure message=""/>
		<system-out></system-out>
	</testcase>
	<testcase name="missing" classname="missing" time="0" status="notrun">
		<skipped message="Unable to find executable"/>
		<system-out>Unable to find executable: no-such-program</system-out>
	</testcase>
	<testcase name="setup" classname="setup" time="0.0103886" status="fail">
		<failure message=""/>
		<system-out></system-out>
	</testcase>
	<testcase name="needs_setup" classname="needs_setup" time="0" status="notrun">
		<skipped message="Fixture dependency failed"/>
		<system-out>Failed test dependencies: setup</system-out>
	</testcase>
</testsuite>
