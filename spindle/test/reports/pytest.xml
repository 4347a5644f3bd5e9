<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="2" failures="2" skipped="1" tests="8" time="0.061" timestamp="2026-12-21T17:06:36.487880+00:00" hostname="runner"><testcase classname="test_sum.TestSum" name="test_adds" time="0.000" /><testcase classname="test_sum.TestSum" name="test_carries" time="0.001"><failure message="assert (9 + 1) == 11">self = &lt;test_sum.TestSum object at 0x7f5700176250&gt;

&gt;   def test_carries(self): assert 9 + 1 == 11
                            ^^^^^^^^^^^^^^^^^^
E   assert (9 + 1) == 11

test_sum.py:4: AssertionError</failure></testcase><testcase classname="test_sum" name="test_overflows" time="0.000"><skipped type="pytest.skip" message="not yet">/tangled/workspace/test_sum.py:5: not yet</skipped></testcase><testcase classname="test_sum" name="test_doubles[1]" time="0.001" /><testcase classname="test_sum" name="test_doubles[a b]" time="0.000" /><testcase classname="test_sum" name="test_setup" time="0.000"><error message="failed on setup with &quot;RuntimeError: no database&quot;">@pytest.fixture
&gt;   def broken(): raise RuntimeError("no database")
                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
E   RuntimeError: no database

test_sum.py:10: RuntimeError</error></testcase><testcase classname="test_sum" name="test_both" time="0.000"><failure message="assert False">dirty = None

&gt;   def test_both(dirty): assert False
                          ^^^^^^^^^^^^
E   assert False

test_sum.py:16: AssertionError</failure></testcase><testcase classname="test_sum" name="test_both" time="0.000"><error message="failed on teardown with &quot;RuntimeError: no cleanup&quot;">@pytest.fixture
    def dirty():
        yield
&gt;       raise RuntimeError("no cleanup")
E       RuntimeError: no cleanup

test_sum.py:15: RuntimeError</error></testcase></testsuite></testsuites>
