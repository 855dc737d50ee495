import { customOf, isWrittenAsList } from "../../model/codec-plan";
import type { Conversion, Slot, Variant } from "../../model/conversion";
import { patternText } from "../../model/pattern";
import { SCALARS } from "../../model/scalars";
import { hasRules, presentMembers, type Shape } from "../../model/shape";
import { remember } from "../../remember";
import { matches } from "../code/patterns";
import { identityOf, titleOf } from "../code/shape-names";
import { pascal, quote } from "../module/snippets";
import type { Output } from "../module/output";
import type { Context } from "./context";
import { describeCustom } from "./customs";
import { refusesFields } from "./form-presence";
import { describeFormUnion } from "./form-unions";
import { describeList } from "./lists";
import { describeObject } from "./objects";
import { withRules } from "./rules";
import { describeSlot } from "./slots";
import { describeUnion } from "./unions";

/** A shorter description is written out wherever it is needed. */
const SHORTEST_SHARED = 44;

/** Gives code for the fast path of the values in a slot, if they should have one of their own. */
export type FastPathOf = (slot: Slot) => string | undefined;

/** Writes the descriptions of one conversion. Those that are alike are built once in a module. */
export class Describer implements Context {
  private readonly descriptions = new Map<string, string>();
  /** For each description that is a call of a function of the module, that function. */
  private readonly functions = new Map<string, string>();
  private readonly variants = new Map<string, Describer>();

  constructor(
    readonly out: Output,
    readonly conversion: Conversion,
    private readonly fastPathOf?: FastPathOf,
  ) {}

  with(changes: Partial<Variant>): Context {
    const { variant } = this.conversion;
    const changed = { ...variant, ...changes };
    const key = JSON.stringify(changed);
    if (key === JSON.stringify(variant)) return this;
    return remember(this.variants, key, () => new Describer(this.out, this.conversion.with(changed)));
  }

  slot(slot: Slot): string {
    return describeSlot(this, slot);
  }

  present(slot: Slot): string {
    const { out, conversion } = this;
    const { shape, holder, field } = slot;
    const description = this.describe(shape);
    if (refusesFields(conversion, shape)) return out.call("noFields", description);
    const fastPath = this.fastPathOf?.(slot);
    if (fastPath) return out.call("withFastPath", fastPath, description);
    const recurs = conversion.recursIn(slot) && !field?.check;
    if (!recurs && !(holder && conversion.leadsToCycle(shape))) return description;
    return out.call(recurs ? "recurring" : "lazy", this.functions.get(description) ?? `() => ${description}`);
  }

  describe(shape: Shape, tags: string[] = []): string {
    const { out, conversion } = this;
    if (conversion.variant.completesDefault && !conversion.holdsDefaults(shape)) return out.runtime("asIs");
    const [only, another] = presentMembers(shape);
    if (only && !another && only !== shape && !hasRules(shape)) return this.describe(only);
    const key = JSON.stringify([identityOf(out, conversion, shape), tags, this.fastPathOf !== undefined]);
    return remember(this.descriptions, key, () => {
      const title = shape.kind === "custom" ? pascal(customOf(conversion.plan, shape).hook) : titleOf(shape);
      if (conversion.leadsToCycle(shape)) return this.declare(key, title, () => this.ruled(shape, tags));
      const code = this.ruled(shape, tags);
      // The user's functions run once for each description that meets a value, so how many there are is no matter of size.
      if (conversion.holdsHooks(shape))
        return this.declare(JSON.stringify([code, conversion.variant]), title, () => code);
      return code.length < SHORTEST_SHARED ? code : this.declare(code, title, () => code);
    });
  }

  /** The name of a function of the module that gives `description`. */
  functionOf(description: string, title: string): string {
    const call = this.functions.has(description)
      ? description
      : this.declare(description, title, () => description);
    return this.functions.get(call) as string;
  }

  private declare(key: string, title: string, build: () => string): string {
    const name = this.out.builtOnce(
      `description ${key}`,
      this.conversion.mode === "encode" ? `${title}Json` : title,
      build,
    );
    this.functions.set(`${name}()`, name);
    return `${name}()`;
  }

  private ruled(shape: Shape, tags: string[]): string {
    // A custom's rules come between its conversion and its check.
    if (!hasRules(shape) || shape.kind === "custom" || this.conversion.variant.completesDefault)
      return this.ofKind(shape, tags);
    return withRules(
      this,
      shape,
      this.ofKind(isWrittenAsList(shape) ? shape : { ...shape, rules: undefined }),
    );
  }

  private ofKind(shape: Shape, tags: string[] = []): string {
    const { out, conversion } = this;
    const { mode, variant } = conversion;
    const asUnion = (): string => (mode === "form" ? describeFormUnion : describeUnion)(this, shape);
    switch (shape.kind) {
      case "string": {
        const pattern = conversion.patternOf(shape);
        if (!pattern) return out.runtime(SCALARS.string.readers[mode]);
        if (mode === "form") return asUnion();
        return out.call(
          "template",
          quote(patternText(pattern)),
          `(text) => ${matches(out, pattern, "text")}`,
        );
      }
      case "bigint":
        return out.runtime(
          mode === "json" && variant.exactBigInts ? "readBigIntText" : SCALARS.bigint.readers[mode],
        );
      case "boolean":
      case "number":
      case "date":
      case "url":
        return out.runtime(SCALARS[shape.kind].readers[mode]);
      case "unknown":
        return out.runtime(mode === "value" ? "asIs" : mode === "form" ? "formUnknown" : "anyJson");
      case "file":
        return out.call(mode === "form" ? "formFile" : "instance", quote(shape.name ?? "File"));
      case "opaque":
        return out.call("instance", quote(shape.builtIn as string));
      case "object":
        return describeObject(this, shape, tags);
      case "array":
      case "tuple":
      case "set":
      case "map":
      case "iterable":
        return describeList(this, shape);
      case "custom":
        return describeCustom(this, shape);
      case "literal":
      case "null":
      case "undefined":
      case "never":
      case "union":
        return asUnion();
    }
  }
}
