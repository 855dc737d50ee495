// A regular expression as an automaton with a state for each character that it reads.
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { remember } from "../remember";

export interface State {
  /** It grows from left to right in the expression. */
  id: number;
  /** A bit for each sample character that leads into it. */
  characters: bigint;
  /** A state is listed twice if two ways lead to it. */
  next: State[];
}

/** A piece of an expression. As in `State.next`, each way is listed. */
interface Piece {
  first: State[];
  last: State[];
  /** In how many ways it matches no text. */
  empty: number;
  /** The states after which it has matched, whatever follows, and whether it has at its start. */
  done: State[];
  isDoneAtOnce: boolean;
}

const NOTHING: Piece = { first: [], last: [], empty: 1, done: [], isDoneAtOnce: true };
const TEST: Piece = { ...NOTHING, isDoneAtOnce: false };

/** A count above this is taken for a loop: for one character, and for a group. */
const MOST_COPIES = { character: 64, group: 8 };
/** So is a range whose copies would have more states than this. An exact count is cut down to it. */
const MOST_STATES = 200;

/** A letter, a mark, a digit, a space or a sign from each of the larger scripts and categories. */
const FAR_SAMPLES =
  "\u0301\u0391\u03b1\u0410\u0430\u05d0\u0627\u0660\u0905\u0e01\u2003\u2014\u2028\u20ac\u3042\u30a2\u4e2d\uac00\u{1f600}";

/**
 * The states in which a search for `source` can still fail, and likewise for each of its lookarounds. An assertion or a
 * backreference is taken to read nothing, and to be able to fail.
 */
export function automataOf(source: string): State[][] {
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });
  const samples = new Set([
    ...Array.from({ length: 256 }, (_, code) => String.fromCodePoint(code)),
    ...Array.from(FAR_SAMPLES),
  ]);
  const roots: (AST.Pattern | AST.LookaroundAssertion)[] = [pattern];
  visitRegExpAST(pattern, {
    onCharacterEnter: ({ value }) => samples.add(String.fromCodePoint(value)),
    onAssertionEnter: (node) => "alternatives" in node && roots.push(node),
  });
  return roots.map((root) => new Builder([...samples]).statesOf(root));
}

const isAnchored = ({ elements: [first] }: AST.Alternative): boolean =>
  first?.type === "Assertion"
    ? first.kind === "start"
    : first !== undefined && "alternatives" in first && first.alternatives.every(isAnchored);

/** Two of a state say all that more would. */
const atMostTwice = (states: State[]): State[] => {
  const counts = new Map<State, number>();
  return states.filter(
    (state) => (counts.set(state, (counts.get(state) ?? 0) + 1).get(state) as number) <= 2,
  );
};

const times = (count: number, states: State[]): State[] =>
  count > 1 ? [...states, ...states] : count ? states : [];

function link(from: State[], to: State[]): void {
  for (const state of from) state.next = atMostTwice([...state.next, ...to]);
}

function sequence(a: Piece, b: Piece): Piece {
  link(a.last, b.first);
  return {
    first: atMostTwice([...a.first, ...times(a.empty, b.first)]),
    last: atMostTwice([...b.last, ...times(b.empty, a.last)]),
    empty: Math.min(2, a.empty * b.empty),
    done: b.isDoneAtOnce ? [...a.done, ...b.done] : b.done,
    isDoneAtOnce: a.isDoneAtOnce && b.isDoneAtOnce,
  };
}

/** A turn of a repeat that is not required has to read something, so there is one way to read nothing. */
const optional = (piece: Piece): Piece => ({ ...piece, empty: 1, isDoneAtOnce: true });

class Builder {
  private readonly states: State[] = [];
  private readonly characterSets = new Map<string, bigint>();

  constructor(private readonly samples: string[]) {}

  statesOf(root: AST.Pattern | AST.LookaroundAssertion): State[] {
    // A search starts again at each character, as if the expression began with a loop over them all.
    const search = this.state(-1n);
    const done = new Set<State>();
    for (const alternative of root.alternatives) {
      const piece = this.choice([alternative]);
      for (const state of piece.done) done.add(state);
      if (root.type === "Pattern" && !isAnchored(alternative) && !piece.isDoneAtOnce)
        link([search], piece.first);
    }
    link([search], [search]);
    for (const state of this.states) state.next = state.next.filter((next) => !done.has(next));
    return this.states.filter((state) => !done.has(state));
  }

  private state(characters: bigint): State {
    const state = { id: this.states.length, characters, next: [] };
    this.states.push(state);
    return state;
  }

  private choice(alternatives: AST.Alternative[]): Piece {
    const pieces = alternatives.map(({ elements }) =>
      elements.map((one) => this.piece(one)).reduce(sequence, NOTHING),
    );
    return {
      first: pieces.flatMap(({ first }) => first),
      last: pieces.flatMap(({ last }) => last),
      empty: pieces.reduce((sum, { empty }) => sum + empty, 0),
      done: pieces.flatMap(({ done }) => done),
      isDoneAtOnce: pieces.some(({ isDoneAtOnce }) => isDoneAtOnce),
    };
  }

  private piece(node: AST.Element): Piece {
    if (node.type === "Assertion" || node.type === "Backreference") return TEST;
    if (node.type === "Quantifier") return this.repeat(node);
    if ("alternatives" in node) return this.choice(node.alternatives);
    const characters = remember(this.characterSets, node.raw, () => {
      const test = new RegExp(node.raw, "u");
      return BigInt(`0b${this.samples.map((sample) => Number(test.test(sample))).join("")}`);
    });
    const states = [this.state(characters)];
    return { first: states, last: states, empty: 0, done: states, isDoneAtOnce: false };
  }

  private repeat({ element, min, max }: AST.Quantifier): Piece {
    const before = this.states.length;
    const first = this.piece(element);
    const size = this.states.length - before;
    const mostCopies = "alternatives" in element ? MOST_COPIES.group : MOST_COPIES.character;
    const most = Math.max(1, Math.min(mostCopies, Math.floor(MOST_STATES / size)));
    const isLoop = max > (min === max ? mostCopies : most);
    const required = Math.min(min, isLoop ? most - 1 : most);
    const length = isLoop ? required + 1 : Math.min(max, most);
    const copies = Array.from({ length }, (_, index) => (index === 0 ? first : this.piece(element)));
    const start = copies.slice(0, required).reduce(sequence, NOTHING);
    if (!isLoop) {
      const rest = copies
        .slice(required)
        .reduceRight((later, copy) => optional(sequence({ ...copy, empty: 0 }, later)), NOTHING);
      return sequence(start, rest);
    }
    const loop = copies.at(-1) as Piece;
    link(loop.last, loop.first);
    return sequence(start, required < min ? loop : optional(loop));
  }
}
