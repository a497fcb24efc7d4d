/** Runs the small network over every token, so that the sentence model need read only the few places that it doubts. */
import { apply } from './layer';
import { Table } from './memory';
import { Network, answerFrom, forget, read } from './network';

/**
 * Gives two log odds for each token but the last: that it is wrong, and that a word is missing after it.
 * `rightViews` is room for a view of each token.
 */
export function screenTokens(
  network: Network,
  tokens: Table<i32>,
  count: i32,
  rightViews: Table<f32>,
  odds: Table<f32>,
): void {
  const left = network.left;
  const right = network.right;
  const width = right.view.outputs;
  forget(right);
  for (let at = count - 1; at > 0; at--) {
    read(network, right, tokens[at]);
    apply(right.view, right.input, rightViews.from(at * width));
  }
  forget(left);
  for (let at = 0; at + 1 < count; at++) {
    read(network, left, tokens[at]);
    apply(left.view, left.input, network.leftView);
    answerFrom(network, network.leftView, rightViews.from((at + 1) * width));
    odds[2 * at] = network.answer[0];
    odds[2 * at + 1] = network.answer[1];
  }
}
