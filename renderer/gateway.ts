import { createAbridger } from '../app/desktop/abridge';
import { valueOf, type Outcome } from '../app/desktop/failure';
import type { CallName, Gateway, Reply, Request } from '../main/gateway/calls';

export type { Failure } from '../app/desktop/failure';
export type { ImportSource as Source } from '../app/formats/options';

const { gateway } = window as unknown as { gateway: Gateway };

export const { on } = gateway;

let abridge = createAbridger();

/** Asks the main process. A refusal is thrown as a `FailureError`. */
export async function call<Name extends CallName>(
  name: Name,
  ...[request]: Request<Name> extends void ? [] : [Request<Name>]
): Promise<Reply<Name>> {
  let outcome: Outcome<Reply<Name>>;
  try {
    outcome = await gateway.calls[name](abridge(request) as Request<Name>);
  } catch (error) {
    // The request never arrived, and nor did its texts.
    abridge = createAbridger();
    throw error;
  }
  return valueOf(outcome);
}
