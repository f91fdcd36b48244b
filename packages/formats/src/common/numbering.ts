import {
  parseRouteLabel,
  type Plan,
  type PlannedRoute,
  routeLabel,
  type StatedPlan,
  type StatedRoute,
} from '@polydepot/mdvrp';
import type { ProblemFile } from './problem-file.ts';

/** The plan with each vehicle named by its number in the file, where the file numbers them. */
export function presentPlan(plan: Plan, { numbering }: ProblemFile): Plan {
  if (!numbering) return plan;
  const numbers = new Map(
    numbering.map(({ vehicle, number }, index) => [`${number} ${vehicle}`, index + 1]),
  );
  const present = (route: PlannedRoute): PlannedRoute => {
    const inFile = numbers.get(`${route.number} ${route.vehicle}`);
    return inFile === undefined ? route : { ...route, vehicle: String(inFile), number: 1 };
  };
  return { ...plan, routes: plan.routes.map(present) };
}

/** Undoes `presentPlan`. A vehicle that the file lacks is left for the checker to report. */
export function restoreVehicle(route: StatedRoute, { numbering }: ProblemFile): StatedRoute {
  return { ...route, ...numbering?.[Number(route.vehicle) - 1] };
}

export function restoreVehicles(plan: StatedPlan, file: ProblemFile): StatedPlan {
  return { ...plan, routes: plan.routes.map((route) => restoreVehicle(route, file)) };
}

/** Gives the name that plans show for a route that the solver has labelled. */
export function labelPresenter({ numbering = [] }: ProblemFile): (label: string) => string {
  const shown = new Map(
    numbering.map((vehicle, at) => [
      routeLabel(vehicle),
      routeLabel({ vehicle: String(at + 1), number: 1 }),
    ]),
  );
  return (label) => shown.get(label) ?? label;
}

/** The solver's name for a vehicle that the user names as plans show it. */
export function restoreLabel(label: string, { numbering }: ProblemFile): string {
  const vehicle = numbering?.[Number(parseRouteLabel(label, []).vehicle) - 1];
  return vehicle ? routeLabel(vehicle) : label;
}
