import type { Network } from './network';

/** Does the work once for each network. Further arguments only say how the first time goes. */
export function perNetwork<Rest extends unknown[], Result>(
  work: (network: Network, ...rest: Rest) => Result,
): (network: Network, ...rest: Rest) => Result {
  const results = new WeakMap<Network, Result>();
  return (network, ...rest) => {
    if (!results.has(network)) results.set(network, work(network, ...rest));
    return results.get(network)!;
  };
}
