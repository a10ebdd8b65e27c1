import { valueOf } from '../app/desktop/failure';
import type { CallName, Gateway, Reply, Request } from '../main/gateway/calls';

export type { Failure } from '../app/desktop/failure';
export type { ImportSource as Source } from '../app/formats/options';

const { gateway } = window as unknown as { gateway: Gateway };

export const { on } = gateway;

/** Asks the main process. A refusal is thrown as a `FailureError`. */
export async function call<Name extends CallName>(
  name: Name,
  ...[request]: Request<Name> extends void ? [] : [Request<Name>]
): Promise<Reply<Name>> {
  return valueOf(await gateway.calls[name](request as Request<Name>));
}
