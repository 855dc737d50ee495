// Writes the description of a record's type, which runtime/record/types.ts explains.
import { type DescriptorPlan, hasFixedKeys, type MemberPlan } from "../../model/descriptor";
import type { Dispatch } from "../../model/dispatch";
import type { FieldModel } from "../../model/record";
import { remember } from "../../remember";
import { keyTest } from "../code/patterns";
import {
  arrayCode,
  literal,
  objectCode,
  optionsCode,
  orderedCode,
  pascal,
  quote,
  read,
  WIDE,
} from "../module/snippets";
import type { Output } from "../module/output";

/** How much a description says of each field: its name, whether it is optional too, or all that `fields` gives. */
type Detail = "name" | "optional" | "all";

export class RecordDescriber {
  /** Writing a description takes time in proportion to the fields, and a module may ask once for each field. */
  private readonly descriptions = new Map<MemberPlan | undefined, string>();

  /** @param used The members that the module needs. The description holds no more than they do. */
  constructor(
    private readonly out: Output,
    private readonly plan: DescriptorPlan,
    private readonly used: Set<string>,
    private readonly title: string,
    private readonly typeName: string,
  ) {}

  /** The name of a function that gives the description of one member, or else of the whole union. */
  describe(plan: MemberPlan | undefined): string {
    const code = (): string => (plan ? this.member(plan) : this.union(this.plan.dispatch, true));
    return remember(this.descriptions, plan, () => this.builtOnce(this.titleOf(plan), code()));
  }

  /** The name of `make`, for a record that always has the same keys. */
  literalOf(plan: MemberPlan): string {
    const fields = objectCode(plan.kept.map(({ name }) => [name, read("init", name)]));
    const name = this.declare("make", plan, `(${this.parameter(plan, "init")}) { return ${fields}; }`);
    this.out.movable.set(name, "function");
    return name;
  }

  /** A parameter for a record. It may be left out where every field is optional. */
  parameter({ fields, kept }: MemberPlan, name: string): string {
    return kept.length > 0 && fields.every(({ optional }) => optional) ? `${name} = {}` : name;
  }

  /** @param code The parameters and the body. Functions that are the same are declared once. */
  declare(verb: string, plan: MemberPlan | undefined, code: string): string {
    return this.out.helper(
      `record function ${code}`,
      verb + this.titleOf(plan),
      (name) => `function ${name}${code}`,
    );
  }

  private titleOf(plan: MemberPlan | undefined): string {
    const words = [...(plan?.tags ?? [])].map(([key, [value]]) =>
      typeof value === "string" ? value : `${key} ${value}`,
    );
    return this.title + pascal(words.join(" "));
  }

  private member(plan: MemberPlan): string {
    const { out, used } = this;
    const detail = used.has("values") || used.has("entries") ? "optional" : "name";
    const isDetailed = used.has("fields") && this.plan.members.length === 1;
    const fields = isDetailed ? this.fields(this.plan.shared, "all") : this.fields(plan.fields, detail);
    if (hasFixedKeys(plan)) return out.call("fixedRecord", fields, this.literalOf(plan));
    const admits = plan.otherKeys.length > 0 ? keyTest(out, plan.otherKeys) : undefined;
    return out.call(
      "sparseRecord",
      fields,
      plan.kept.length > 0 ? this.fields(plan.kept, "optional") : undefined,
      admits,
    );
  }

  private union(dispatch: Dispatch<MemberPlan>, isWhole?: boolean): string {
    if ("members" in dispatch) return `${this.describe(dispatch.members[0])}()`;
    const { used, plan } = this;
    const members = dispatch.cases.map(({ values, next }) =>
      arrayCode([...values.map(literal), this.union(next)]),
    );
    const shared = isWhole && used.has("fields") ? this.fields(plan.shared, "all") : undefined;
    return this.out.call(
      "unionRecord",
      quote(this.typeName),
      quote(dispatch.key),
      arrayCode(members),
      shared,
    );
  }

  private fields(fields: FieldModel[], detail: Detail): string {
    const markOf = ({ optional }: FieldModel): string => (optional && detail !== "name" ? "?" : "");
    if (detail !== "all" && fields.every(({ name }) => /^\S*[^\s?]$/.test(name)))
      return quote(fields.map((field) => field.name + markOf(field)).join(" "));
    return orderedCode(
      fields.map((field) => [field.name, detail === "all" ? this.details(field) : quote(markOf(field))]),
    );
  }

  private details({ name, optional, detail }: FieldModel): string {
    if (!detail) throw new Error(`record.macro: the details of \`${name}\` were not read.`);
    const { kind, nullable, readonly, choices, doc } = detail;
    const facts = `${readonly ? "readonly " : ""}${nullable ? "nullable " : ""}${kind}${optional ? "?" : ""}`;
    if (!choices && !doc) return quote(facts);
    const list = choices && arrayCode(choices.map(literal));
    // Wide types repeat their lists.
    const shared =
      list && this.plan.shared.length > WIDE ? `${this.builtOnce(`${pascal(name)}Choices`, list)}()` : list;
    if (shared && !doc && facts === "string") return shared;
    return optionsCode({ facts: quote(facts), choices: shared, doc: doc ? quote(doc) : undefined }) as string;
  }

  private builtOnce(hint: string, code: string): string {
    return this.out.builtOnce(`record ${code}`, hint, () => code);
  }
}
