// before:  a u | b ... v | w        between routes:  A u | B    C v | D
// after:   a u v ... b w                             A u v C'   B' D      or   A u D   C v B
import type { Route, RouteNeighbourhood, RoutingContext, Vicinity } from '@polydepot/mdvrp';
import { define } from '../define.ts';
import { ChainMoves } from '../shared/chain-moves.ts';

class TwoOpt implements RouteNeighbourhood {
  private readonly chains: ChainMoves;

  constructor(private readonly context: RoutingContext) {
    this.chains = new ChainMoves(context);
  }

  explore(stop: number, near: Vicinity): void {
    const { solution } = this.context;
    const route = solution.routeOf(stop);
    const at = solution.positions[stop];
    for (let index = 0; index < near.count; index++) {
      const other = solution.routeOf(near.stops[index]);
      const otherAt = solution.positions[near.stops[index]];
      if (other === route) {
        this.reverse(route, Math.min(at, otherAt) + 1, Math.max(at, otherAt));
        this.reverse(route, Math.min(at, otherAt), Math.max(at, otherAt) - 1);
        continue;
      }
      this.chains.tradeTails(route, at, other, otherAt - 1);
      this.chains.tradeTails(route, at - 1, other, otherAt);
      this.joinHeads(route, at, other, otherAt);
      this.joinHeads(route, at - 1, other, otherAt - 1);
      if (at === 1 && otherAt === 1) {
        this.chains.tradeTails(route, 0, other, 0);
        this.joinHeads(route, 0, other, other.length);
      }
    }
    // The rest join no two stops, so no neighbour leads to them.
    if (at === 1) this.reverse(route, 1, route.length);
    for (let index = 0; index < near.spareCount; index++) {
      this.chains.tradeTails(route, at - 1, near.spares[index], 0);
      this.joinHeads(route, at - 1, near.spares[index], 0);
      this.joinHeads(near.spares[index], 0, route, at);
    }
  }

  private reverse(route: Route, from: number, to: number): void {
    if (from >= to) return;
    const { legs, move, evaluator } = this.context;
    const { nodes } = route;
    const added =
      legs.distance(nodes[from - 1], nodes[to]) + legs.distance(nodes[from], nodes[to + 1]);
    const change = added - route.legs[from - 1] - route.legs[to] + route.reversal(from, to);
    if (!evaluator.couldPay(change, route, route)) return;
    move
      .rebuild(route)
      .take(route, 1, from - 1)
      .take(route, from, to, true);
    evaluator.propose(move.take(route, to + 1, route.length));
  }

  /** One route gets both heads and the other both tails. Each keeps its own depot. */
  private joinHeads(route: Route, cut: number, other: Route, otherCut: number): void {
    const { legs, move, evaluator } = this.context;
    const { nodes, length } = route;
    const otherNodes = other.nodes;
    let change = other.reversal(1, otherCut) + route.reversal(cut + 1, length);
    change -= route.legs[cut] + other.legs[otherCut];
    if (otherCut > 0) {
      change += legs.distance(nodes[cut], otherNodes[otherCut]);
      change += legs.distance(otherNodes[1], route.vehicle.end) - other.legs[0];
    } else if (cut > 0) {
      change += legs.distance(nodes[cut], route.vehicle.end);
    }
    if (cut < length) {
      change += legs.distance(nodes[cut + 1], otherNodes[otherCut + 1]);
      change += legs.distance(other.vehicle.start, nodes[length]) - route.legs[length];
    } else if (otherCut < other.length) {
      change += legs.distance(other.vehicle.start, otherNodes[otherCut + 1]);
    }
    if (!evaluator.couldTrade(change, route, cut + 1, length, other, 1, otherCut)) return;
    evaluator.propose(move.exchange(route, cut + 1, length, true, other, 1, otherCut, true));
  }
}

export const twoOpt = define('neighbourhood', {
  name: 'two-opt',
  description: 'Cuts two arcs, in one route or two, and reconnects the pieces.',
  create: (context) => new TwoOpt(context),
});
