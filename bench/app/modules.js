// One module of the app, for each job and contender. Each takes a model, and gives its exports by name.
const { MODELS, typeOf } = require("./models");

const own = (names, model) => `import { ${names} } from "record.macro"; ${typeOf(model)}`;
const HAS_ID = "(item) => item.id === id";

const writes = {
  "record.macro": ({ plural, text, flag }) => ({
    head: 'import { removeIn, setIn, updateIn } from "record.macro";',
    search: `(state, query) => setIn(state, (s) => s.filter.${text}, query)`,
    toggle: `(state, id) => updateIn(state, (s) => s.${plural}.find(${HAS_ID}).${flag}, (old) => !old)`,
    remove: `(state, id) => removeIn(state, (s) => s.${plural}.find(${HAS_ID}))`,
  }),
  immer: ({ plural, text, flag }) => ({
    head: 'import { produce } from "immer";',
    search: `(state, query) => produce(state, (draft) => { draft.filter.${text} = query; })`,
    toggle: `(state, id) => produce(state, (draft) => {
      const found = draft.${plural}.find(${HAS_ID});
      if (found) found.${flag} = !found.${flag};
    })`,
    remove: `(state, id) => produce(state, (draft) => {
      const index = draft.${plural}.findIndex(${HAS_ID});
      if (index >= 0) draft.${plural}.splice(index, 1);
    })`,
  }),
  "by hand": ({ plural, text, flag }) => ({
    search: `(state, query) => ({ ...state, filter: { ...state.filter, ${text}: query } })`,
    toggle: `(state, id) => ({
      ...state,
      ${plural}: state.${plural}.map((item) => item.id === id ? { ...item, ${flag}: !item.${flag} } : item),
    })`,
    remove: `(state, id) => ({ ...state, ${plural}: state.${plural}.filter((item) => item.id !== id) })`,
  }),
};

const schemaFrom = (from) => (model) => ({
  head: own("schema", model),
  Schema: `schema<${model.name}>({ from: "${from}" })`,
});

const zodFields = ({ text, date, choice, options, flag, list }, number, boolean) => `z.object({
  id: ${number},
  ${text}: z.string(),
  ${date}: z.optional(z.coerce.date()),
  ${choice}: z.enum(${JSON.stringify(options)}),
  ${flag}: ${boolean},
  ${list}: z.array(z.string()),
})`;
const ZOD = 'import * as z from "zod/mini";';

const json = {
  "record.macro": schemaFrom("json"),
  "zod/mini": (model) => ({ head: ZOD, Schema: zodFields(model, "z.number()", "z.boolean()") }),
};

// zod reads no forms, so it gets the least that does: it only converts the values of an object of entries.
const form = {
  "record.macro": schemaFrom("form"),
  "zod/mini": (model) => ({
    head: ZOD,
    Schema: zodFields(model, "z.coerce.number()", "z._default(z.stringbool(), false)"),
  }),
};

const only = (macro, name) => ({
  "record.macro": (model) => ({ head: own(macro, model), [name]: `${macro}<${model.name}>()` }),
});

/** A filter with the fields of a model and of the next two. */
const sparse = {
  "record.macro"(model) {
    const models = [0, 1, 2].map((step) => MODELS[(MODELS.indexOf(model) + step) % MODELS.length]);
    const names = models
      .flatMap(({ text, date, choice, flag, list }) => [text, date, choice, flag, list])
      .slice(0, 13);
    return {
      head: `import { record } from "record.macro"; interface Filter { ${names.map((name) => `${name}?: string`).join("; ")} }`,
      update: "record<Filter>().update",
    };
  },
};

module.exports = {
  sparse,
  writes,
  json,
  form,
  descriptor: only("record", "Row"),
  codec: only("codec", "Codec"),
  equals: only("equals", "isSame"),
};
