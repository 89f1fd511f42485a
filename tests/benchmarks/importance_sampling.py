"""The 1994 western hoki model in vectorised NumPy, as a peer.
Prints seconds, mean B0 and mean depletion when it works in blocks, and then seconds with all draws in one array.
"""

import csv
import sys
import time
from pathlib import Path

import numpy as np

TABLES = Path("model/src/main/resources/org/yearclass/datasets")
AGES = np.arange(1, 21)
GROWTH = [(102.8, 0.199, -1.01), (112.0, 0.172, -1.13)]
WEIGHT = np.array([6e-9 * (linf * (1 - np.exp(-k * (AGES - t0)))) ** 2.85 for linf, k, t0 in GROWTH])
RECRUITED = np.array([[0, 0, 0.1, 0.4] + [1] * 16, [0, 0, 0, 0.1, 0.4] + [1] * 15])
RECRUITING = np.array([[0, 0, 0.1, 1 / 3, 1, 1], [0, 0, 0, 0.1, 1 / 3, 1]])[:, :, None]
SPAWNING = 0.7
GRID = np.arange(-4.5, 6.1, 1.5)[:, None]
BLOCK = 4096  # The quickest power of two: a block's arrays stay in the cache.


def western(name):
    with (TABLES / f"hoki-1994-{name}.csv").open() as lines:
        return [row for row in csv.DictReader(lines) if row["stock"] == "western"]


CATCHES = [(float(row["pre_spawning_t"]), float(row["spawning_t"])) for row in western("catches")]
INDICES = western("indices")
KNOWN_CLASSES = western("recruitment")


def strengths(rng, n):
    sigma = np.tile(0.65 * np.exp(0.3 * rng.standard_normal(n)), (42, 1))
    multiplier = np.ones((42, 1))
    for row in KNOWN_CLASSES:
        sigma[int(row["year_class"]) - 1952] = float(row["sigma"])
        multiplier[int(row["year_class"]) - 1952] = float(row["multiplier"]) * (0.7 if row["times_k"] == "true" else 1)
    return multiplier * np.exp(sigma * (rng.standard_normal((42, n)) - sigma / 2))


def baranov(biomass, m, catch):
    f = -np.log1p(-np.minimum(0.9, catch / (biomass * np.exp(-m / 2)).sum(0)))
    for _ in range(2):
        z = m + f
        alive = np.exp(-z)
        dying = (1 - alive) / z
        f -= (f * (biomass * dying).sum(0) - catch) / (biomass * (dying + f * (alive - dying) / z)).sum(0)
    return f


def integrated(series, expected):
    """The log of the likelihood, integrated over ln q on a grid about its best value."""
    rows = [row for row in INDICES if row["series"] == series]
    e = expected[[int(row["year"]) - 1971 for row in rows]]
    precision = np.array([float(row["cv"]) ** -2 for row in rows])
    ratio = np.array([float(row["index"]) * (1000 if series == "acoustic" else 1) for row in rows])[:, None] / e
    a, b, n = precision @ ratio**2, precision @ ratio, len(rows)
    log_q = np.log(2 * a / (b + np.sqrt(b * b + 4 * a * n))) + GRID / np.sqrt(precision.sum())
    inverse = np.exp(-log_q)
    log = inverse * (b - a * inverse / 2) - n * log_q - np.log(e).sum(0)
    if series == "acoustic":
        log -= (log_q - np.log(0.42)) ** 2 / (2 * np.log1p(0.52**2))
    top = log.max(0)
    return top + np.log(np.exp(log - top).sum(0))


def block(rng, n):
    b0 = rng.uniform(6e5, 3e6, n)
    m = np.array([rng.uniform(0.25, 0.35, n), rng.uniform(0.2, 0.3, n)])
    h = 0.2 + 0.8 * rng.random(n) ** (1 / 5.2)
    strength = strengths(rng, n)
    survival = np.exp(-m)
    fish = 0.5 * np.exp(-m[:, None] * (AGES - 1)[:, None])
    fish[:, -1] /= 1 - survival
    per_recruit = np.einsum("sa,san->sn", WEIGHT * RECRUITED, fish) * survival
    r0 = b0 / per_recruit.sum(0)
    fish *= r0
    fish[:, :19] *= strength[18::-1]
    mature = fish * RECRUITED[:, :, None]
    young = (fish - mature)[:, :6]
    spawners, trawl = np.empty((2, 24, n))
    possible = np.ones(n, bool)
    for year, (before, during) in enumerate(CATCHES):
        biomass = np.matmul(WEIGHT[:, None], mature)[:, 0]
        f = baranov(biomass, m, before) if before else 0
        alive = np.exp(-m - f)
        biomass *= alive
        total = biomass.sum(0)
        u = during / (SPAWNING * total)
        possible &= (u <= 0.8) & (f <= 0.8)
        u = np.minimum(u, 0.8)
        spawners[year] = SPAWNING * total * (1 - u / 2)
        mature *= (alive * (1 - SPAWNING * u))[:, None]
        young *= survival[:, None]
        if 20 <= year <= 22:
            trawl[year] = np.matmul(WEIGHT[:, None, 4:], mature[:, 4:]).sum((0, 1)) + young[1, 4] * WEIGHT[1, 4]
        if year < 23:
            r = biomass[1] * (1 - u / 2) / (per_recruit[1] * r0)
            mature[:, -2] += mature[:, -1]
            mature[:, 1:] = mature[:, :-1]
            young[:, 1:] = young[:, :-1]
            young[:, 0] = 0.5 * r0 * strength[19 + year] * r / (1 - (5 * h - 1) / (4 * h) * (1 - r))
            joining = young * RECRUITING
            mature[:, :6] += joining
            young -= joining
    log = integrated("acoustic", spawners) + integrated("cpue", spawners) + integrated("trawl", trawl)
    return np.where(possible, log, -np.inf), b0, total * (1 - SPAWNING * u / 2) / b0


def run(draws, size):
    rng = np.random.default_rng(1)
    started = time.perf_counter()
    with np.errstate(all="ignore"):
        log, b0, depletion = np.concatenate([block(rng, size) for _ in range(draws // size)], axis=1)
    weight = np.exp(log - log.max())
    kept = weight > 0
    means = [np.average(values[kept], weights=weight[kept]) for values in (b0, depletion)]
    return time.perf_counter() - started, *means


if __name__ == "__main__":
    count = int(sys.argv[1])
    print(*sorted(run(count, BLOCK) for _ in range(3))[1], min(run(count, count)[0] for _ in range(2)))
