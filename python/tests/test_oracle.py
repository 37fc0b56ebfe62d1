import numpy as np
import pytest
from qnm.spinsequence import KerrSpinSeq

import kerrball
from kerrball.testing import assert_mode

OMEGA, A = 0.532600243551018 - 0.080792873155008j, 2.903166981873936 + 0.183158252717470j
MODE = {"l": 2, "m": 2, "a": 0.7}


@pytest.mark.parametrize("label", [(-2, 2, 2, 0), (-2, 3, -2, 1), (-1, 2, 1, 0), (0, 1, 1, 2)])
def test_modes_cache_answers_as_qnm_does(label):
    label = dict(zip("slmn", label, strict=True))
    theirs = KerrSpinSeq(**label, a_max=0.7, delta_a=0.02)
    theirs.do_find_sequence()
    for a in (0.0, 0.68):
        ours = kerrball.modes_cache(**label)(a=a)
        for mine, expected in zip(ours, theirs(a=a), strict=True):
            assert np.shape(mine) == np.shape(expected)
            np.testing.assert_allclose(mine, expected, rtol=0, atol=1e-7)


def test_true_values_pass():
    assert_mode(OMEGA, **MODE, A=A, tolerance=1e-14)
    assert_mode("0.5326002436-0.0807928732i", **MODE)
    assert_mode(-OMEGA.conjugate(), l=2, m=-2, a="7/10", mirror=True)
    track = kerrball.mode(l=3, m=1, n=2, s=0, a=np.linspace(0, 0.9, 4))
    assert_mode(track.omega, l=3, m=1, n=2, s=0, a=track.a, A=track.A, tolerance=1e-15)
    precise = kerrball.mode(**MODE, digits=50)
    assert_mode(precise.omega.to_mpmath(), **MODE, A=precise.A.centre, tolerance=1e-48)


@pytest.mark.parametrize(
    ("omega", "options", "message"),
    [
        (OMEGA + 2e-10, {}, "off by 2.[01]e-10"),
        (2 * OMEGA, {}, "units"),
        (OMEGA.conjugate(), {}, "conjugate"),
        (OMEGA, {"n": 1}, "other mode"),
        (OMEGA, {"A": A + 1e-6}, "A by"),
        (OMEGA, {"A": "2.903+0.183i"}, "A is off"),
        (OMEGA, {"A": A + 5e-13, "tolerance": 1e-15}, "A is off"),
        (OMEGA, {"a": [0.7, 0.6]}, "1 of 2 values"),
        (complex("nan"), {}, "not finite"),
    ],
)
def test_false_values_fail_with_the_cause(omega, options, message):
    with pytest.raises(AssertionError, match=message):
        assert_mode(omega, **MODE | options)


@pytest.mark.parametrize("options", [{"a": 1}, {"a": []}, {"a": "x"}, {"l": 1}, {"tolerance": 0}])
def test_what_cannot_be_judged_does_not_pass(options):
    with pytest.raises(kerrball.BadInput):
        assert_mode(OMEGA, **MODE | options)
