/** Typing a node's name or a link's amount on the map. */
import { shallowRef, watch } from 'vue';
import { edit } from '../../store/document';
import { readTypedAmounts } from '../amounts';
import { tryEdit } from '../apply';
import { rename } from '../players/edits';
import { setAmount } from './edits';
import type { BoardState } from './state';

interface Entry {
  target: { node: string } | { link: number };
  text: string;
  /** The text was there before, and typing replaces it. */
  preselected: boolean;
  refusal?: string;
}

export function useEntry({ file, terms, graph, pinned, selection, select, amountOf }: BoardState) {
  const entry = shallowRef<Entry | null>(null);
  watch(graph, () => (entry.value = null), { flush: 'sync' });

  /** Opens the one selected node or link for typing; `typed` replaces its text. */
  function beginEntry(typed?: string): void {
    const { nodes, links } = selection.value;
    if (nodes.size + links.size !== 1) return;
    const [[node], [link]] = [nodes, links];
    if (node === undefined && !graph.value.ends[link]) return;
    const [target, text] = node === undefined ? [{ link }, amountOf(link)] : [{ node }, node];
    entry.value = { target, text: typed ?? text, preselected: typed === undefined };
  }

  /** False when the text was refused, and is still on the map. */
  function commitEntry(): boolean {
    const open = entry.value;
    if (!open) return true;
    const { target } = open;
    const text = open.text.trim();
    let refusal: string | undefined;
    if ('link' in target && text !== amountOf(target.link)) {
      const [amount] = readTypedAmounts([text]);
      edit(`Edit ${terms.amount}`, setAmount(file.value, target.link, amount));
    } else if ('node' in target && text !== target.node) {
      refusal = tryEdit('Rename', () => rename(pinned.value, new Map([[target.node, text]])));
      if (refusal === undefined) select([text]);
    }
    entry.value = refusal === undefined ? null : { ...open, refusal };
    return refusal === undefined;
  }

  return { entry, beginEntry, commitEntry };
}
