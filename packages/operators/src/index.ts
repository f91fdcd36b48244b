import type { Plugin } from 'polydepot/mdvrp';
import { cheapestInsertion } from './constructions/cheapest-insertion.ts';
import { nearestNeighbour } from './constructions/nearest-neighbour.ts';
import { savings } from './constructions/savings.ts';
import { absenceCounts } from './controls/absence-counts.ts';
import { adaptivePenalties } from './controls/adaptive-penalties.ts';
import { fleetReduction } from './controls/fleet-reduction.ts';
import { recombination } from './controls/recombination.ts';
import { regionalRestarts } from './controls/regional-restarts.ts';
import { tabu } from './controls/tabu.ts';
import { firstImprovement } from './descents/first-improvement.ts';
import { vnd } from './descents/vnd.ts';
import { genetic } from './drivers/genetic.ts';
import { tabuSearch } from './drivers/tabu-search.ts';
import { crossExchange } from './neighbourhoods/cross-exchange.ts';
import { helperMove } from './neighbourhoods/helper-move.ts';
import { onePointMove } from './neighbourhoods/one-point-move.ts';
import { orOpt } from './neighbourhoods/or-opt.ts';
import { pairMove } from './neighbourhoods/pair-move.ts';
import { rivalMove } from './neighbourhoods/rival-move.ts';
import { routeMove } from './neighbourhoods/route-move.ts';
import { swapStar } from './neighbourhoods/swap-star.ts';
import { threeOpt } from './neighbourhoods/three-opt.ts';
import { threePointMove } from './neighbourhoods/three-point-move.ts';
import { twoOpt } from './neighbourhoods/two-opt.ts';
import { twoPointMove } from './neighbourhoods/two-point-move.ts';
import { exchange } from './perturbations/exchange.ts';
import { insertMd } from './perturbations/insert-md.ts';
import { insert } from './perturbations/insert.ts';
import { routeShift } from './perturbations/route-shift.ts';
import { ruinAndRecreate } from './perturbations/ruin-and-recreate.ts';
import { stringRemoval } from './perturbations/string-removal.ts';
import { swap } from './perturbations/swap.ts';
import { blinks } from './recreates/blinks.ts';
import { greedy, regret } from './recreates/regret.ts';
import { randomRuin } from './ruins/random.ts';
import { relatedRuin } from './ruins/related.ts';
import { routeRuin } from './ruins/route.ts';
import { stringsRuin } from './ruins/strings.ts';
import { worstRuin } from './ruins/worst.ts';
import { depotRace } from './controls/depot-race.ts';
import { depotShift } from './perturbations/depot-shift.ts';
import { placeSwap } from './perturbations/place-swap.ts';

export const operatorsPlugin: Plugin = {
  name: 'operators',
  setup(hooks) {
    hooks.on('register', (registry) => {
      registry.add('construction', nearestNeighbour);
      registry.add('construction', cheapestInsertion);
      registry.add('construction', savings);

      registry.add('neighbourhood', onePointMove);
      registry.add('neighbourhood', twoPointMove);
      registry.add('neighbourhood', threePointMove);
      registry.add('neighbourhood', twoOpt);
      registry.add('neighbourhood', threeOpt);
      registry.add('neighbourhood', orOpt);
      registry.add('neighbourhood', crossExchange);
      registry.add('neighbourhood', routeMove);
      registry.add('neighbourhood', swapStar);

      registry.add('neighbourhood', pairMove);
      registry.add('neighbourhood', rivalMove);
      registry.add('neighbourhood', helperMove);
      registry.add('descent', vnd);
      registry.add('descent', firstImprovement);

      registry.add('perturbation', swap);
      registry.add('perturbation', insert);
      registry.add('perturbation', exchange);
      registry.add('perturbation', insertMd);
      registry.add('perturbation', stringRemoval);
      registry.add('perturbation', routeShift);

      registry.add('perturbation', ruinAndRecreate);
      registry.add('perturbation', depotShift);
      registry.add('perturbation', placeSwap);
      registry.add('ruin', stringsRuin);
      registry.add('ruin', randomRuin);
      registry.add('ruin', worstRuin);
      registry.add('ruin', relatedRuin);
      registry.add('ruin', routeRuin);
      registry.add('recreate', blinks);
      registry.add('recreate', greedy);
      registry.add('recreate', regret);
      registry.add('driver', tabuSearch);
      registry.add('driver', genetic);
      registry.add('control', tabu);
      registry.add('control', adaptivePenalties);
      registry.add('control', regionalRestarts);
      registry.add('control', absenceCounts);
      registry.add('control', recombination);
      registry.add('control', fleetReduction);
      registry.add('control', depotRace);
    });
  },
};
