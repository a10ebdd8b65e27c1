/** What a group of a facilities game pays: exactly, and in floats as players join one by one. */
import type { Group } from '../../game/group';
import { commonUnits, Fraction, toFloats } from '../../numbers/fraction';
import type { Facility } from './read';

export interface Plants {
  demands: readonly Fraction[];
  facilities: readonly Facility[];
}

/** The cost of a facility that is in use. A power is rounded to a float. */
export function facilityCost({ fixed, slope, bends, power }: Facility, demand: Fraction): Fraction {
  const terms = [
    fixed,
    slope.mul(demand),
    ...bends.map(({ at, drop }) => drop.mul(demand.min(at))),
  ];
  if (power)
    terms.push(Fraction.fromFloat(power.coefficient * demand.toNumber() ** power.exponent));
  return Fraction.sum(terms);
}

/** For each player, the indices of the facilities that it uses. */
function usedBy({ demands, facilities }: Plants): number[][] {
  const used = demands.map((): number[] => []);
  facilities.forEach(({ users }, f) => users.forEach((i) => used[i].push(f)));
  return used;
}

export function groupCosts(plants: Plants): (group: Group) => Fraction {
  const used = usedBy(plants);
  const { units, scale } = commonUnits(plants.demands);
  return (group) => {
    const loads: bigint[] = [];
    for (const i of group) for (const f of used[i]) loads[f] = (loads[f] ?? 0n) + units[i];
    return Fraction.sum(
      loads.flatMap((load, f) => facilityCost(plants.facilities[f], Fraction.of(load, scale))),
    );
  };
}

function roughCost({ fixed, slope, bends, power }: Facility): (demand: number) => number {
  const [base, rate] = toFloats([fixed, slope]);
  const ats = toFloats(bends.map(({ at }) => at));
  const drops = toFloats(bends.map(({ drop }) => drop));
  return (demand) => {
    let cost = base + rate * demand + (power ? power.coefficient * demand ** power.exponent : 0);
    for (let k = 0; k < ats.length; k++) cost += drops[k] * Math.min(demand, ats[k]);
    return cost;
  };
}

export function marginalCosts(plants: Plants): (order: readonly number[]) => Float64Array {
  const used = usedBy(plants);
  const demands = toFloats(plants.demands);
  const curves = plants.facilities.map(roughCost);
  return (order) => {
    const added = new Float64Array(demands.length);
    const loads = new Float64Array(curves.length);
    const costs = new Float64Array(curves.length);
    for (const i of order) {
      for (const f of used[i]) {
        const cost = curves[f]((loads[f] += demands[i]));
        added[i] += cost - costs[f];
        costs[f] = cost;
      }
    }
    return added;
  };
}
