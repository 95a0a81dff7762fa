#!/usr/bin/env python3
"""Writes reference.txt, the true values that accuracy_test.go holds the functions to.

Run `make reference`; it needs mpmath (Debian: python3-mpmath). A line is

    words | operands | result

An operand is a float64 in its shortest decimal, and stands for exactly that
float64. A complex operand or result is real,imaginary.
"""
import math
import random

import mpmath as mp

mp.mp.dps = 1500  # enough to reduce 1e308 by π and keep 1,000 digits
random.seed(2014)


def near(*points):
    """Each point's float64 neighbours, and values a little further off."""
    return [v for p in points for v in (
        math.nextafter(p, -math.inf), math.nextafter(p, math.inf), p * (1 - 1e-9), p * (1 + 1e-5))]


def both(values):
    return values + [-v for v in values[::2]]


def spread(low, high, count=12):
    return [float(f"{random.uniform(low, high):.12g}") for _ in range(count)]


TINY = [5e-324, 1e-310, 1e-300, 1e-100, 1e-20, 3e-9, 1e-4]
HUGE = [1e5, 123456789.125, 1e15, 1e22, 1e100, 1e300, 1.7e308]
POSITIVE = TINY + spread(0, 10) + near(1) + [2.0, 1000.0, 0.001] + HUGE
WITHIN_ONE = both(TINY + spread(0, 1) + [1 - 2**-53, 1 - 1e-9, 0.99999, 0.5, 0.75])
RADIANS = both(TINY + spread(0, 7) + [math.pi, math.pi / 2, 355.0, 5419351.0, 6381956970095103 * 2.0**797]
               + near(math.pi / 2, math.pi, 100 * math.pi) + HUGE)
DEGREES = both(TINY[2:] + spread(0, 400) + near(30, 45, 90, 180, 3600) + HUGE)


def degrees(f):
    return lambda x: f(mp.radians(x))


def in_degrees(f):
    return lambda *x: mp.degrees(f(*x))


REAL = {
    "sqrt": (mp.sqrt, POSITIVE),
    "cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), both(POSITIVE)),
    "exp": (mp.exp, both(TINY + spread(0, 30) + spread(600, 700)) + [709.78]),
    "pow2": (lambda x: 2**x, both(TINY + spread(0, 30)) + [1023.9, -1020.5]),
    "pow10": (lambda x: 10**x, both(TINY + spread(0, 30)) + [308.2, -300.5, 22.0, 23.0, -5.0]),
    "ln": (mp.log, POSITIVE),
    "log2": (lambda x: mp.log(x, 2), POSITIVE),
    "log10": (mp.log10, POSITIVE),
    "recip": (lambda x: 1 / x, both(POSITIVE[2:-1])),
    "sqr": (lambda x: x * x, both(POSITIVE[3:-2])),
    "sin": (degrees(mp.sin), DEGREES), "rads sin": (mp.sin, RADIANS),
    "cos": (degrees(mp.cos), DEGREES), "rads cos": (mp.cos, RADIANS),
    "tan": (degrees(mp.tan), DEGREES), "rads tan": (mp.tan, RADIANS),
    "asin": (in_degrees(mp.asin), WITHIN_ONE), "rads asin": (mp.asin, WITHIN_ONE),
    "acos": (in_degrees(mp.acos), WITHIN_ONE), "rads acos": (mp.acos, WITHIN_ONE),
    "atan": (in_degrees(mp.atan), both(POSITIVE)), "rads atan": (mp.atan, both(POSITIVE)),
    "sinh": (mp.sinh, both(TINY + spread(0, 1) + spread(0, 30) + [710.4])),
    "cosh": (mp.cosh, both(TINY + spread(0, 30) + [710.4])),
    "tanh": (mp.tanh, both(TINY + spread(0, 1) + spread(0, 30) + HUGE)),
    "asinh": (mp.asinh, both(POSITIVE)),
    "acosh": (mp.acosh, [x for x in POSITIVE if x > 1]),
    "atanh": (mp.atanh, WITHIN_ONE),
    "db": (lambda x: 20 * mp.log10(x), POSITIVE),
    "db10": (lambda x: 10 * mp.log10(x), POSITIVE),
    "adb": (lambda x: 10**(x / 20), both(TINY + spread(0, 200) + [6000.1])),
    "adb10": (lambda x: 10**(x / 10), both(TINY + spread(0, 200) + [3000.1])),
    "vdbm": (lambda x: 30 + 10 * mp.log10(x * x / 100), both(POSITIVE)),
    "idbm": (lambda x: 30 + 10 * mp.log10(x * x * 25), both(POSITIVE)),
    "dbmv": (lambda x: mp.sqrt(100 * 10**((x - 30) / 10)), both(TINY + spread(0, 200) + [3000.1])),
    "dbmi": (lambda x: mp.sqrt(10**((x - 30) / 10) / 25), both(TINY + spread(0, 200) + [3000.1])),
}

POINTS = list(zip(spread(-5, 5), spread(-5, 5))) + [
    (1e-300, 3e-300), (1e300, -2e300), (1e-200, -1e100), (-1e-20, -1.0), (1.0, 1e-20), (0.6, 0.8), (-1.0, 1e-300)]
PAIRS = {
    "**": (lambda y, x: y**x, list(zip(spread(0, 10), spread(-30, 30))) + [
        (1 + 2**-52, 1e18), (0.999, 7e5), (1.0001, -7e6), (-1.5, 1001.0), (1e-300, 0.3), (7.0, 364.0), (5e-324, -0.25)]),
    "hypot": (mp.hypot, POINTS),
    "atan2": (in_degrees(mp.atan2), POINTS), "rads atan2": (mp.atan2, POINTS),
    "||": (lambda y, x: 1 / (1 / y + 1 / x), POINTS + [(1.0, -1 - 2**-52)]),
    "%chg": (lambda y, x: 100 * (x - y) / y, POINTS[:14] + [(1.0, 1 + 2**-52)]),
    "%": (lambda y, x: y - x * mp.floor(y / x), POINTS[:14] + [(1e300, 0.7), (-1e22, 3.0)]),
}

PLANE = [complex(*p) for p in POINTS]
MODEST = PLANE[:12] + [complex(1e-20, 1e-20), complex(700, 1), complex(-1, 1e22), complex(0, math.pi)]
COMPLEX = {
    "sqrt": (mp.sqrt, [(z,) for z in PLANE + [complex(-4, 0), complex(1.7e308, 1.7e308)]]),
    "exp": (mp.exp, [(z,) for z in MODEST + [complex(709, 0.8)]]),
    "ln": (mp.log, [(z,) for z in PLANE + [complex(-2, 0), complex(1.7e308, 1.7e308)]]),
    "recip": (lambda z: 1 / z, [(z,) for z in PLANE]),
    "sqr": (lambda z: z * z, [(z,) for z in MODEST]),
    "abs": (lambda z: mp.mpc(abs(z)), [(z,) for z in PLANE]),
    "arg": (lambda z: mp.mpc(mp.degrees(mp.arg(z))), [(z,) for z in PLANE]),
    "*": (lambda y, x: y * x, list(zip(MODEST, MODEST[1:]))),
    "/": (lambda y, x: y / x, list(zip(MODEST, MODEST[1:])) + [(complex(1e308, 1e308), complex(1.5e308, 1e308))]),
    "||": (lambda y, x: 1 / (1 / y + 1 / x), list(zip(MODEST, MODEST[1:]))),
    "**": (lambda y, x: y**x, list(zip(PLANE[:12], PLANE[1:12])) + [
        (complex(-8, 0), complex(1 / 3, 0)), (complex(1, 1), complex(-7, 0)), (complex(0.6, 0.8), complex(100, 0))]),
}


def text(value, digits):
    if isinstance(value, mp.mpc):
        return text(value.real, digits) + "," + text(value.imag, digits)
    return mp.nstr(value, digits, min_fixed=0, max_fixed=0)


def line(words, f, operands, digits):
    written = " ".join(f"{v.real!r},{v.imag!r}" if isinstance(v, complex) else repr(float(v)) for v in operands)
    value = f(*map(mp.mpmathify, operands))
    if mp.mpf("1e-1000") < abs(value) < mp.mpf("1e1000"):  # leaves out zeros and poles, which other tests cover
        print(words, written, text(value, digits), sep=" | ")


for words, (f, arguments) in REAL.items():
    for x in arguments:
        line(words, f, (x,), 56)
    line(words, f, (1.7 if words == "acosh" else 0.7,), 1006)
for words, (f, pairs) in PAIRS.items():
    for pair in pairs:
        line(words, f, pair, 56)
    line(words, f, (1.7, 0.3), 1006)
for words, (f, cases) in COMPLEX.items():
    for operands in cases:
        line(words, f, operands, 22)
