// Arrays, tuples, sets and maps. JSON and forms write them all as lists.
import { readsMemory } from "../../model/codec-plan";
import { maySendNothing } from "../../model/form-defaults";
import {
  allows,
  type ArrayShape,
  type CollectionShape,
  type Shape,
  type TupleShape,
} from "../../model/shape";
import { arrayCode, flag, optionsCode } from "../module/snippets";
import { type Context, counted } from "./context";
import { keepsEmptyText } from "./form-presence";

type List = ArrayShape | TupleShape | CollectionShape;

export function describeList(context: Context, list: List): string {
  if (list.kind === "tuple") return describeTuple(context, list);
  const { out, conversion } = context;
  const { kind, element } = list;
  const item = context.slot({ shape: element, holder: list, isItem: true });
  const hasRows = closesGaps(context, list);
  if (kind !== "map" || conversion.mode === "encode") {
    const isSet = kind === "set" && conversion.mode !== "encode";
    return out.call(isSet ? "setOf" : "list", hasRows ? out.call("row", item) : item, opening(context, list));
  }
  const options = optionsCode({
    allowsUndefinedKey: flag(allows((element as TupleShape).leading[0] as Shape, "undefined")),
    indexOf: hasRows ? out.runtime("indexOfRow") : undefined,
  });
  return out.call("mapOf", item, opening(context, list), options);
}

/** Whether an index that a form skips is a row that was deleted, and not an item that sent nothing. */
function closesGaps({ conversion }: Context, list: List): boolean {
  if (conversion.mode !== "form" || conversion.plan.isEnv || list.kind === "tuple") return false;
  const { element } = list;
  return (
    !allows(element, "undefined") && !allows(element, "null") && !maySendNothing(conversion.plan, element)
  );
}

/** What gives the items of the input, unless it is a plain array. */
function opening(context: Context, list: List): string | undefined {
  const { out, conversion } = context;
  if (conversion.plan.isEnv) return out.runtime(list.kind === "tuple" ? "commaPlaces" : "commaItems");
  if (conversion.mode === "form") {
    if (list.kind === "tuple")
      return counted(
        context,
        list,
        out.call("formItems", "true", String(list.leading.length + list.trailing.length)),
      );
    const keepsEmpty = keepsEmptyText(conversion, list.element) || allows(list.element, "undefined");
    return counted(
      context,
      list,
      out.call(closesGaps(context, list) ? "formRows" : "formItems", flag(keepsEmpty)),
    );
  }
  if ((list.kind === "set" || list.kind === "map") && readsMemory(conversion.mode))
    return counted(context, list, out.call("itemsOf", list.kind === "set" ? '"Set"' : '"Map"'));
  return conversion.isUnbounded(list) ? counted(context, list, out.runtime("asArray")) : undefined;
}

function describeTuple(context: Context, tuple: TupleShape): string {
  const { mode } = context.conversion;
  const { leading, required, rest, trailing } = tuple;
  const each = (shapes: Shape[]): string =>
    arrayCode(shapes.map((shape) => context.slot({ shape, holder: tuple })));
  const endsAt = leading.flatMap((shape, index) =>
    index >= required && allows(shape, "null") ? String(index) : [],
  );
  const options = optionsCode({
    required: required < leading.length ? String(required) : undefined,
    least: mode === "form" && trailing.length === 0 ? "0" : undefined,
    rest: rest && context.slot({ shape: rest, holder: tuple, isItem: true }),
    trailing: trailing.length > 0 ? each(trailing) : undefined,
    endsAt: mode === "encode" && endsAt.length > 0 ? arrayCode(endsAt) : undefined,
  });
  return context.out.call("tuple", each(leading), opening(context, tuple), options);
}
