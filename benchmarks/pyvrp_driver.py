"""Solve a planar polydepot problem with PyVRP 0.14, on one thread, and print the routes as JSON."""

import argparse
import json
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime

Json = dict[str, Any]
Fleet = list[list[tuple[Json, int]]]  # for each PyVRP vehicle type: its vehicles and their numbers

KEYS = {
    "problem": {"$schema", "version", "metric", "depots", "vehicles", "stops"},
    "metric": {"round"},
    "depots": {"id", "x", "y"},
    "vehicles": {"id", "depot", "count", "capacity", "maxDuration", "shift", "fixedCost", "distanceCost"},
    "stops": {"id", "x", "y", "demand", "service", "window", "prize"},
}
ROUNDINGS = {"none": lambda d: d, "nearest": lambda d: np.floor(d + 0.5), "dimacs": lambda d: np.floor(10 * d) / 10}
SCALES = {"none": 10_000, "nearest": 1, "dimacs": 10}


def refuse_unsupported(problem: Json) -> None:
    parts = [("problem", problem), ("metric", problem.get("metric", {}))]
    parts += [(kind, item) for kind in ("depots", "vehicles", "stops") for item in problem[kind]]
    for kind, item in parts:
        if extra := sorted(item.keys() - KEYS[kind]):
            raise ValueError(f"{kind}: {', '.join(extra)} is not supported; use only {', '.join(sorted(KEYS[kind]))}")
    if problem.get("metric", {}).get("round", "none") not in ROUNDINGS:
        raise ValueError(f"metric.round must be one of {', '.join(ROUNDINGS)}")


# What a route uses rounds up and its limits round down, so a plan feasible in integers is feasible in reals.
# Rounding to nine places first keeps binary noise, as in 1.1 * 100, from costing a whole unit.
def up(value: Any, scale: int) -> Any:
    return np.ceil(np.round(np.multiply(value, scale), 9)).astype(np.int64)


def down(value: Any, scale: int) -> Any:
    return -up(np.negative(value), scale)


def window(span: list[float] | None, scale: int) -> dict[str, int]:
    return {"tw_early": up(span[0], scale), "tw_late": down(span[1], scale)} if span else {}


def pool(vehicles: list[Json]) -> Fleet:
    """Pools vehicles that differ only in id, as PyVRP's own reader does: each extra type slows its search."""
    kinds = defaultdict(list)
    for vehicle in vehicles:
        kind = json.dumps({**vehicle, "id": None, "count": None}, sort_keys=True)
        kinds[kind] += [(vehicle, number + 1) for number in range(vehicle.get("count", 1))]
    return [members for members in kinds.values() if members]


def build(problem: Json, fleet: Fleet, scale: int | None, load_scale: int | None) -> pyvrp.ProblemData:
    rounding = problem.get("metric", {}).get("round", "none")
    scale = scale or SCALES[rounding]
    load_scale = load_scale or scale
    stops, depots = problem["stops"], {depot["id"]: index for index, depot in enumerate(problem["depots"])}
    x, y = np.array([(place["x"], place["y"]) for place in problem["depots"] + stops], dtype=float).T
    legs = ROUNDINGS[rounding](np.hypot(x[:, None] - x, y[:, None] - y))
    loads = [item[key] for item in stops + problem["vehicles"] for key in ("demand", "capacity") if key in item]
    no_load = np.zeros(max(map(np.size, loads), default=1))
    demands = up([no_load + stop.get("demand", 0) for stop in stops], load_scale)
    clients = [
        pyvrp.Client(
            location=len(depots) + index,
            delivery=demands[index],
            service_duration=up(stop.get("service", 0), scale),
            prize=round(stop.get("prize", 0) * scale),
            required="prize" not in stop,
            **window(stop.get("window"), scale),
        )
        for index, stop in enumerate(stops)
    ]
    types, profiles = [], {}
    for members in fleet:
        vehicle = members[0][0]
        # PyVRP's rates are whole numbers, so a fractional one goes into a distance matrix of its own.
        rate = vehicle.get("distanceCost", 1)
        whole, factor = (int(rate), 1) if rate == int(rate) else (1, rate)
        types.append(
            pyvrp.VehicleType(
                num_available=len(members),
                capacity=down(no_load + vehicle["capacity"], load_scale) if "capacity" in vehicle else demands.sum(0),
                start_depot=depots[vehicle["depot"]],
                end_depot=depots[vehicle["depot"]],
                fixed_cost=round(vehicle.get("fixedCost", 0) * scale),
                unit_distance_cost=whole,
                profile=profiles.setdefault(factor, len(profiles)),
                **window(vehicle.get("shift"), scale),
                **({"shift_duration": down(vehicle["maxDuration"], scale)} if "maxDuration" in vehicle else {}),
            )
        )
    distances = [np.rint(legs * (scale * factor)).astype(np.int64) for factor in profiles]
    locations, homes = list(map(pyvrp.Location, x, y)), list(map(pyvrp.Depot, depots.values()))
    return pyvrp.ProblemData(locations, clients, homes, types, distances, [up(legs, scale)] * len(profiles))


def peak_mib() -> float | None:
    """Known only on Linux. getrusage would not do there: its figure starts from the parent's size."""
    status = Path("/proc/self/status")
    return int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024 if status.exists() else None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", type=Path)
    parser.add_argument("--time", type=float, required=True, help="seconds of search, after the first solution")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--scale", type=int, help=f"for distance, time and cost; default by metric.round: {SCALES}")
    parser.add_argument("--load-scale", type=int, help="for demand and capacity; default: the same as --scale")
    parser.add_argument("--max-penalty", type=float, default=pyvrp.PenaltyParams.max_penalty)
    parser.add_argument("--history-length", type=int, default=pyvrp.IteratedLocalSearchParams.history_length)
    parser.add_argument("--solutions-between-updates", type=int, default=pyvrp.PenaltyParams.solutions_between_updates)
    args = parser.parse_args()
    try:
        problem = json.loads(args.problem.read_text(encoding="utf-8"))
        refuse_unsupported(problem)
        fleet = pool(problem["vehicles"])
        data, stop = build(problem, fleet, args.scale, args.load_scale), MaxRuntime(args.time)
        ils = pyvrp.IteratedLocalSearchParams(history_length=args.history_length)
        penalty = pyvrp.PenaltyParams(args.solutions_between_updates, max_penalty=args.max_penalty)
    except (KeyError, OSError, TypeError, ValueError) as error:
        parser.exit(2, f"{args.problem}: {'cannot find ' if isinstance(error, KeyError) else ''}{error}\n")

    best = pyvrp.solve(data, stop, args.seed, collect_stats=False, params=pyvrp.SolveParams(ils, penalty)).best
    routes = []
    for route in best.routes():
        vehicle, number = fleet[route.vehicle_type()].pop(0)
        stops = [{"id": problem["stops"][visit.idx]["id"]} for visit in route if visit.is_client()]
        routes.append({"vehicle": vehicle["id"], "number": number, "depot": vehicle["depot"], "stops": stops})
    facts = {"feasible": best.is_feasible(), "version": version("pyvrp"), "peakMiB": peak_mib()}
    print(json.dumps({"routes": routes, **facts}))


if __name__ == "__main__":
    main()
