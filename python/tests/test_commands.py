import os
import pickle
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import mpmath
import numpy as np
import pytest

import kerrball

OMEGA = "0.5326002435510180172081539794333463157229-0.0807928731550076601588811574390060853005i"
MODE = {"l": 2, "m": 2, "a": "0.7"}


def test_a_mode():
    mode = kerrball.mode(**MODE, n=0, digits=30)
    assert OMEGA in mode.omega
    assert mode.omega.rad <= Decimal("1e-30")
    assert (mode.label, mode["n"], mode.a) == ("tracked", 0, "0.7")
    assert mode.matrix.distance < 1e-20
    assert pickle.loads(pickle.dumps(mode)) == mode
    assert f"omega: {mode.omega}" in repr(mode)


@pytest.mark.parametrize("a", [0.7, np.float32(0.7), np.array(0.7), mpmath.mpf(0.7), -1e-30])
def test_a_float_is_its_binary_value(a):
    mode = kerrball.mode(l=2, m=2, a=a)
    assert Fraction(mode.a) == Fraction(float(a))
    assert OMEGA not in mode.omega


@pytest.mark.parametrize("a", [Fraction(7, 10), Decimal("0.7"), "7/10"])
def test_exact_spins(a):
    assert OMEGA in kerrball.mode(l=np.int64(2), m=2, a=a).omega


def test_an_array_keeps_its_shape_order_and_repeats():
    spins = np.array([[0.5, 0.5, 0.1], [0.9, -0.25, 0.1]])
    track = kerrball.mode(l=2, m=2, n=1, a=spins)
    assert (track.a == spins).all()
    assert track.omega.shape == track.A_rad.shape == spins.shape
    for a, omega, radius in zip(spins.flat, track.omega.flat, track.omega_rad.flat, strict=True):
        true = kerrball.mode(l=2, m=2, n=1, a=a, digits=40).omega
        assert true.error_of(omega) <= radius < 1e-16


def test_other_arrays():
    assert kerrball.mode(l=2, m=2, a=[]).omega.shape == (0,)
    mixed = kerrball.mode(l=2, m=2, a=["0.7", Fraction(7, 10), 0.7])
    assert [OMEGA in each.omega for each in mixed.modes] == [True, True, False]
    assert kerrball.mode(l=2, m=2, a=[0.1, 0.2], mass=60).modes[1].frequency_hz.real > 200


def test_an_uncertain_spin():
    mode = kerrball.mode(l=2, m=2, a="0.69+/-0.01", digits=6)
    assert OMEGA in mode.omega
    assert mode.bounds[0].min < 0.5326 < mode.bounds[0].max


def test_multiplets():
    both = kerrball.mode(**MODE, n=8, size=0, digits=6)
    with pytest.raises(AttributeError, match="members"):
        _ = both.omega
    assert kerrball.mode(l=2, m=2, n=8.1, a=["0.7"]).modes[0].omega.overlaps(both.members[1].omega)
    with pytest.raises(kerrball.BadInput, match="8.0 or 8.1"):
        kerrball.mode(l=2, m=2, n=8, a=["0.7"])


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"a": 1}, "a"),
        ({"a": float("nan")}, "a: nan is not finite"),
        ({"a": [0.5, "x"]}, "a: 'x' is not a number"),
        ({"a": "0.7\0"}, "null character"),
        ({"m": 3}, "m"),
        ({"digits": 0}, "digits"),
        ({"colour": "red"}, "no option 'colour'"),
    ],
)
def test_bad_input_names_its_cause(options, cause):
    with pytest.raises(kerrball.BadInput, match=cause):
        kerrball.mode(**MODE | options)


def test_other_failures():
    with pytest.raises(kerrball.Uncertified, match="."):
        kerrball.basis(m=2, a="0.7", omega=0, size=4)
    with pytest.raises(kerrball.Error, match="absent.csv"):
        kerrball.check("absent.csv", strict=False)
    with pytest.raises(TypeError, match="omega must be exact"):
        kerrball.basis(m=2, a="0.7", omega=kerrball.mode(**MODE).omega)


def test_every_command_has_a_function(source):
    for file in (source / "src/command").glob("*_command.c"):
        assert file.stem.removesuffix("_command") in kerrball.__all__


def test_the_commands_agree_on_A():
    A = kerrball.mode(**MODE).A
    assert kerrball.angular(**MODE).A.overlaps(A)
    assert kerrball.function(**MODE, xi=[0, 0.5]).A.overlaps(A)
    assert kerrball.spectrum(**MODE, size=8).eigenvalues[0].operator.overlaps(A)
    assert kerrball.budget(**MODE).matrix_A.overlaps(A)
    assert kerrball.mixing(**MODE, size=3).kerr.A.overlaps(A)
    assert kerrball.count(**MODE, box=[0.5 - 0.1j, "0.6-0.05i"]).modes[0].A.overlaps(A)


def test_constants_and_a_key_that_is_a_keyword():
    heun = kerrball.heun(constants=[0, 1j, -2, 1, 3], order=3)
    assert len(heun.lambda_) == 4


def test_tables_in_files():
    files = Path("één, 1.csv"), os.fsdecode(b"\xff.csv")
    for shard, file in enumerate(files, start=1):
        kerrball.table(l=2, m=range(-1, 2), a=[0, "0.7"], shard=f"{shard}/2", output=file)
    kerrball.merge(*files, output="whole.json")
    assert kerrball.verify("whole.json").proved == 6
    assert kerrball.merge("whole.json").modes == kerrball.table(l=2, m="-1:1", a="0,0.7").modes


def test_a_fault_raises_and_keeps_the_report():
    Path("mine.txt").write_text("0.7 0.532600 -0.080793\n0.6 0.5 -0.08\n")
    with pytest.raises(kerrball.TableFault) as caught:
        kerrball.check("mine.txt", l=2, m=2, n=0, tolerance=1e-5)
    report = kerrball.check("mine.txt", l=2, m=2, n=0, tolerance=1e-5, strict=False)
    assert report == caught.value.result == pickle.loads(pickle.dumps(caught.value)).result
    assert [row.verdict for row in report.rows] == ["pass", "fail"]


def test_threads_give_the_same_results():
    def solve(n):
        return kerrball.mode(**MODE, n=n)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(solve, range(6))) == list(map(solve, range(6)))


def test_ctrl_c_stops_a_call_that_would_take_hours():
    # A shell starts its background jobs with SIGINT ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer is Python code, so it fires only if the call has released the GIL.
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        kerrball.table(l="2:12", m="all", n="0:7", a="0:0.99:0.001", digits=100)
    assert OMEGA in kerrball.mode(**MODE).omega
