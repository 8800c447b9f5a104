"""Times SciPy's bootstrap KS test on lives that rivals.ts wrote, and prints the median in milliseconds."""

import statistics
import sys
import timeit

import numpy
from scipy import stats

lives = numpy.fromfile(sys.argv[1])


def work():
    stats.goodness_of_fit(stats.weibull_min, lives, known_params={"loc": 0}, statistic="ks", n_mc_samples=999)


print(1000 * statistics.median(timeit.repeat(work, number=1, repeat=3)))
