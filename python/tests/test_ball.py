import pickle
import random
from decimal import Decimal
from fractions import Fraction

import flint
import mpmath
import numpy as np
import pytest

import kerrball
from kerrball import Ball


def ball(re, im, rad):
    return Ball(Decimal(re), Decimal(im), Decimal(rad))


@pytest.mark.parametrize(
    "x",
    [6, 4 + 4j, "4-4i", "-2-4j", "i", "1e0+5E+0i", "1/3", Fraction(6), Decimal(-4), np.int8(6)]
    + [np.float32(6), np.complex64(4 + 4j), mpmath.mpc(4, 4), flint.fmpq(1, 3), flint.acb(4, 4)],
)
def test_the_disc_is_closed(x):
    assert x in ball(1, 0, 5)


@pytest.mark.parametrize(
    "x", [5 + 4j, "6.00000000000000000000000000000000001", mpmath.mpf(-5), flint.arb(5, 2), "-5i"]
)
def test_the_disc_is_not_a_box_and_nothing_is_rounded(x):
    assert x not in ball(1, 0, 5)


@pytest.mark.parametrize("x", ["", "1+", "1i2", "ii", float("nan"), mpmath.inf, flint.arb("nan")])
def test_what_is_no_number_is_refused(x):
    with pytest.raises(ValueError, match="number|finite"):
        _ = x in ball(0, 0, 1)


def test_balls_in_balls():
    assert ball(3, 4, 1) in ball(0, 0, 6)
    assert ball(3, 4, "1.01") not in ball(0, 0, 6)
    assert ball(0, 0, 2) not in ball(0, 0, 1)
    assert ball(3, 4, 2).overlaps(ball(0, 0, 3))
    assert not ball(3, 4, "1.99").overlaps(ball(0, 0, 3))


def test_error_of_is_a_tight_upper_bound():
    rng = random.Random(1)
    disc = ball("0.1", "-0.3", "1e-20")
    for _ in range(200):
        x = complex(0.1 + 10 ** rng.uniform(-18, 2), -0.3)
        square = (Fraction(x.real) - Fraction("0.1")) ** 2 + (
            Fraction(x.imag) + Fraction("0.3")
        ) ** 2
        reach = Fraction(disc.error_of(x)) - Fraction(disc.rad)
        assert square <= reach**2 <= square * Fraction("1.000001")
    assert ball(1, 0, 0).error_of(1) == 0


def test_conversions_keep_every_digit():
    omega = kerrball.mode(l=2, m=2, a="0.7", digits=60).omega
    assert omega.to_mpmath() in omega
    assert omega.centre in omega
    assert complex(omega) == complex(omega.real, omega.imag) == complex(mpmath.mpmathify(omega))
    assert complex(omega) not in omega
    box = omega.to_flint()
    assert box.rad() < 1e-60
    with flint.ctx.workprec(1000):
        for sign in (-1, 1):
            edge = Fraction(omega.im) + sign * Fraction(omega.rad)
            assert box.imag.contains(flint.arb(flint.fmpq(*edge.as_integer_ratio())))
    assert pickle.loads(pickle.dumps(omega)) == omega


def test_text_and_floats():
    assert str(ball("0.5", "-0.25", "1e-9")) == "0.5-0.25i ± 1e-9"
    assert f"{ball('0.5', '-0.25', 0):.2f}" == "0.50-0.25j"
    assert float(ball("0.5", 0, 1)) == 0.5
    with pytest.raises(TypeError, match="not real"):
        float(ball(0, 1, 0))
