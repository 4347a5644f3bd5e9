<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="3" failures="5" skipped="3" tests="20" time="0.996" timestamp="2026-12-24T21:12:00.607191+00:00"><testcase classname="" name="test_broken" time="0.000"><error message="collection failure">ImportError while importing test module 'test_broken.py'.
Hint: make sure your test modules/packages have valid Python names.
Traceback:
           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
test_broken.py:1: in &lt;module&gt;
    import nothing_here
E   ModuleNotFoundError: No module named 'nothing_here'</error></testcase><testcase classname="test_sum" name="test_adds" time="0.005" /><testcase classname="test_sum" name="test_wobbles" time="0.001" /><testcase classname="test_sum" name="test_wobbles" time="0.000" /><testcase classname="test_sum" name="test_never" time="0.005" /><testcase classname="test_sum" name="test_never" time="0.001" /><testcase classname="test_sum" name="test_never" time="0.001"><failure message="assert (9 + 1) == 11">@pytest.mark.flaky(reruns=2)
    def test_never():
        print("what it printed")
&gt;       assert 9+1==11
E       assert (9 + 1) == 11

test_sum.py:12: AssertionError</failure></testcase><testcase classname="test_sum" name="test_xfail" time="0.000"><skipped type="pytest.xfail" message="known bug" /></testcase><testcase classname="test_sum" name="test_xpass" time="0.000" /><testcase classname="test_sum" name="test_xstrict" time="0.000"><failure message="[XPASS(strict)] strict">[XPASS(strict)] strict</failure></testcase><testcase classname="test_sum" name="test_teardown" time="0.000"><error message="failed on teardown with &quot;RuntimeError: teardown broke&quot;">@pytest.fixture
    def bad():
        yield
&gt;       raise RuntimeError("teardown broke")
E       RuntimeError: teardown broke

test_sum.py:22: RuntimeError</error></testcase><testcase classname="test_sum" name="test_both" time="0.001"><failure message="AssertionError: body broke&#10;assert 0">bad = None

&gt;   def test_both(bad): assert 0, "body broke"
                        ^^^^^^^^^^^^^^^^^^^^^^
E   AssertionError: body broke
E   assert 0

test_sum.py:24: AssertionError</failure></testcase><testcase classname="test_sum" name="test_both" time="0.000"><error message="failed on teardown with &quot;RuntimeError: teardown broke&quot;">@pytest.fixture
    def bad():
        yield
&gt;       raise RuntimeError("teardown broke")
E       RuntimeError: teardown broke

test_sum.py:22: RuntimeError</error></testcase><testcase classname="test_sum" name="test_p[\xe9]" time="0.005" /><testcase classname="test_sum" name="test_p[\x1b[0m]" time="0.000" /><testcase classname="test_sum.TestA" name="test_same" time="0.000" /><testcase classname="test_sum.TestB" name="test_exp" time="0.001"><skipped type="pytest.xfail" message="" /></testcase><testcase classname="test_sum.TestB" name="test_same" time="0.000" /><testcase classname="test_sum.TestB" name="test_skip" time="0.000"><skipped type="pytest.skip" message="later">test_sum.py:36: later</skipped></testcase><testcase classname="test_sum.TestB" name="test_sub" time="0.005"><failure message="AssertionError: 1 != 0">self = &lt;test_sum.TestB testMethod=test_sub&gt;

    def test_sub(self):
        for i in range(3):
&gt;           with self.subTest(i=i): self.assertEqual(i, 0)
                                    ^^^^^^^^^^^^^^^^^^^^^^
E           AssertionError: 1 != 0

test_sum.py:33: AssertionError</failure><failure message="AssertionError: 2 != 0">self = &lt;test_sum.TestB testMethod=test_sub&gt;

    def test_sub(self):
        for i in range(3):
&gt;           with self.subTest(i=i): self.assertEqual(i, 0)
                                    ^^^^^^^^^^^^^^^^^^^^^^
E           AssertionError: 2 != 0

test_sum.py:33: AssertionError</failure></testcase></testsuite></testsuites>