import { LimitError } from '../../errors';
import type { Allocation } from '../../game/allocation';
import type { Game } from '../../game/game';
import { requireProvable, toProofFile } from '../../proof/file';
import { solveInFull } from '../../solve';
import { EXIT, type Call, type Command } from '../call';
import { ROUND_FLAG, RULE_FLAGS } from '../flags';
import { loadGame } from '../load';

export const solveCommand: Command = {
  operands: ['FILE'],
  flags: {
    ...RULE_FLAGS,
    ...ROUND_FLAG,
    proof: { value: 'PROOF', help: 'write a certificate that costshare verify checks' },
    trace: { help: "with --json, add the method's steps" },
  },
  async run(call) {
    const options = call.ruleOptions();
    const decimals = call.decimals();
    if (call.has('proof')) requireProvable(options.rule ?? 'nucleolus');
    const began = performance.now();
    const { game, file } = await loadGame(call);
    const read = (performance.now() - began) / 1000;

    const answer = await solveInFull(game, {
      ...options,
      ...call.runOptions(),
      trace: call.has('trace'),
    });
    let solution = { ...answer.solution, seconds: { ...answer.solution.seconds, read } };
    if (decimals !== undefined) {
      const { roundSolution } = await import('../../analysis/rounding');
      solution = await roundSolution(game, solution, decimals, {
        file,
        search: options.search,
        ...call.runOptions(),
      });
    }
    await call.print(solution, async () =>
      (await import('../solution-text')).solutionText(solution, file),
    );
    if (call.has('json')) for (const note of solution.notes ?? []) call.warn(note);
    if (call.has('proof')) await writeProof(call, game, solution.rule, answer.allocation);
    return solution.status === 'stopped' ? EXIT.limit : EXIT.done;
  },
};

async function writeProof(
  call: Call,
  game: Game,
  rule: string,
  allocation: Allocation,
): Promise<void> {
  const proof = toProofFile(game, rule, allocation);
  if (!proof) throw new LimitError(`The result is ${allocation.status}, so no proof was written.`);
  const { formatJson } = await import('../../formats/game-json');
  const { writeFileSafely } = await import('../../formats/write-file');
  writeFileSafely(call.text('proof')!, formatJson(proof));
}
