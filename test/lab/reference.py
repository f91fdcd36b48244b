"""Prints reference.json, for statistics.test.ts: python3 reference.py | npx prettier --parser json"""
import json

import numpy as np
import scipy
from scipy import stats


def interval(d):
    """The shifts that SciPy's test does not reject. Its answer changes only at a mean of two values."""
    means = np.unique([(a + b) / 2 for i, a in enumerate(d) for b in d[i:]])
    kept = [i for i in range(len(means) - 1) if stats.wilcoxon(d - means[i : i + 2].mean()).pvalue > 0.05]
    return [means[kept[0]], means[kept[-1] + 1]]


def case(name, d):
    d = np.asarray(d, dtype=float)
    test = stats.wilcoxon(d)
    ranks = stats.rankdata(abs(d[d != 0]))
    untied = len(set(abs(d[d != 0]))) == len(d)
    return {
        "name": name,
        "differences": d.tolist(),
        "statistic": test.statistic,
        "p": test.pvalue,
        "effect": (ranks * np.sign(d[d != 0])).sum() / ranks.sum(),
        "estimate": np.median([(a + b) / 2 for i, a in enumerate(d) for b in d[i:]]),
        **({"interval": interval(d)} if untied and len(d) >= 6 else {}),
    }


random = np.random.default_rng(1)
cases = [
    case("one difference", [2]),
    case("five of one sign", [1, 2, 3, 4, 5]),
    case("all tied", [1, 1, 1, -1, 1, 1, 1, 1]),
    case("balanced", [1, -1, 2, -2]),
    case("mostly zeros", [0] * 20 + [1, 2, 3]),
]
for n in (6, 13, 14, 23, 50, 51):
    smooth = random.normal(0.4, 1, n).round(6)
    steps = random.integers(-3, 6, n) / 2
    cases += [
        case(f"{n} without ties", smooth),
        case(f"{n} with ties", np.where(steps == 0, 0.5, steps)),
        case(f"{n} with zeros", np.append(smooth[2:].round(3), [0, 0])),
        case(f"{n} with ties and zeros", np.append(steps[1:], 0)),
    ]
print(json.dumps({"scipy": scipy.__version__, "cases": cases}))
