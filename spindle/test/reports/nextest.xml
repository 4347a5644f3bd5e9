<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="nextest-run" tests="3" failures="1" errors="0" uuid="e36da09e-b492-4726-95eb-b237292a9a1e" timestamp="2026-12-24T21:13:09.832+00:00" time="1.383">
    <testsuite name="demo" tests="3" disabled="0" errors="0" failures="1">
        <testcase name="adds" classname="demo" timestamp="2026-12-24T21:13:09.834+00:00" time="0.074">
        </testcase>
        <testcase name="wobbles" classname="demo" timestamp="2026-12-24T21:13:10.428+00:00" time="0.060">
            <flakyFailure timestamp="2026-12-24T21:13:09.909+00:00" time="0.513" message="thread &apos;wobbles&apos; (18384) panicked at src/lib.rs:4:106" type="test failure with exit code 101">thread &apos;wobbles&apos; (18384) panicked at src/lib.rs:4:106:
first try fails
stack backtrace:
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
                <system-out>
running 1 test
test wobbles ... FAILED

failures:

failures:
    wobbles

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.44s

</system-out>
                <system-err>
thread &apos;wobbles&apos; (18384) panicked at src/lib.rs:4:106:
first try fails
stack backtrace:
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
</system-err>
            </flakyFailure>
        </testcase>
        <testcase name="carries" classname="demo" timestamp="2026-12-24T21:13:09.833+00:00" time="0.769">
            <failure message="thread &apos;carries&apos; (18372) panicked at src/lib.rs:2:45" type="test failure with exit code 101">thread &apos;carries&apos; (18372) panicked at src/lib.rs:2:45:
assertion `left == right` failed
  left: 10
 right: 11
stack backtrace:
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.</failure>
            <rerunFailure timestamp="2026-12-24T21:13:10.604+00:00" time="0.612" message="thread &apos;carries&apos; (18508) panicked at src/lib.rs:2:45" type="test failure with exit code 101">thread &apos;carries&apos; (18508) panicked at src/lib.rs:2:45:
assertion `left == right` failed
  left: 10
 right: 11
stack backtrace:
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
                <system-out>
running 1 test
printed
test carries ... FAILED

failures:

failures:
    carries

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.53s

</system-out>
                <system-err>
thread &apos;carries&apos; (18508) panicked at src/lib.rs:2:45:
assertion `left == right` failed
  left: 10
 right: 11
stack backtrace:
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
</system-err>
            </rerunFailure>
            <system-out>
running 1 test
printed
test carries ... FAILED

failures:

failures:
    carries

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.70s

</system-out>
            <system-err>
thread &apos;carries&apos; (18372) panicked at src/lib.rs:2:45:
assertion `left == right` failed
  left: 10
 right: 11
stack backtrace:
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
</system-err>
        </testcase>
    </testsuite>
</testsuites>
