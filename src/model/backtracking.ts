// How long a regular expression can take to fail. A backtracking engine tries every path through the expression's
// automaton, so its time is the number of paths that one text can take (Weber and Seidl's degree of ambiguity).
import { remember } from "../remember";
import { automataOf, type State } from "./regexp-automaton";

export type Backtracking = "linear" | "polynomial" | "exponential";

const known = new Map<string, Backtracking>();

/** @param source A valid expression for the `u` flag. */
export function backtrackingOf(source: string): Backtracking {
  return remember(known, source, () => {
    const loops = automataOf(source).map(loopsOf);
    if (loops.some((loop) => [...new Set(loop.values())].some(hasTwoWaysRound))) return "exponential";
    return loops.some(tradesText) ? "polynomial" : "linear";
  });
}

/** All that `next` leads to from `start`, in one step or more. */
function reachedFrom<Node>(start: Node, next: (node: Node) => Node[]): Set<Node> {
  const reached = new Set(next(start));
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return reached;
}

/** Each state that can be met again, with all the states of its loop. */
function loopsOf(states: State[]): Map<State, Set<State>> {
  const reach = new Map(states.map((state) => [state, reachedFrom(state, ({ next }) => next)]));
  const loops = new Map<State, Set<State>>();
  for (const [state, reached] of reach) {
    if (loops.has(state)) continue;
    const loop = new Set([...reached].filter((other) => reach.get(other)?.has(state)));
    for (const member of loop) loops.set(member, loop);
  }
  return loops;
}

/** Where paths that start at `start` can be after the same text, as the joined ids of their states. */
function inStep(start: State[], loops: (Set<State> | undefined)[]): Map<string, State[]> {
  const reached = new Map<string, State[]>();
  const step = (from: State[], to: State[], characters: bigint): void => {
    const path = to.length;
    if (path === from.length) reached.set(idOf(to), to);
    for (const next of from[path]?.next ?? []) {
      const shared = characters & next.characters;
      if (shared && loops[path]?.has(next) !== false) step(from, [...to, next], shared);
    }
  };
  step(start, [], -1n);
  for (const states of reached.values()) step(states, [], -1n);
  return reached;
}

const idOf = (states: State[]): string => states.map(({ id }) => id).join();

/** Whether two paths round a loop can part and meet again on one text. */
function hasTwoWaysRound(loop: Set<State>): boolean {
  const [first] = loop;
  const pairs = [...inStep([first, first] as State[], [loop, loop]).values()] as [State, State][];
  return pairs.some(([one, other]) =>
    one.next.some(
      (next, index) =>
        loop.has(next) && next.characters && other.next.includes(next, one === other ? index + 1 : 0),
    ),
  );
}

/** Whether one text can go round a loop, round a later loop, and from the one to the other. */
function tradesText(loops: Map<State, Set<State>>): boolean {
  // Every way round a loop has a step back, so it is enough to start where those land.
  const heads = new Set([...loops.keys()].flatMap(({ id, next }) => next.filter((one) => one.id <= id)));
  return [...heads].some((early) =>
    [...reachedFrom(early, ({ next }) => next)].some(
      (late) =>
        loops.has(late) &&
        loops.get(late) !== loops.get(early) &&
        early.characters & late.characters &&
        inStep([early, early, late], [loops.get(early), undefined, loops.get(late)]).has(
          idOf([early, late, late]),
        ),
    ),
  );
}
