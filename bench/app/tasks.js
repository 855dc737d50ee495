// What is timed in the app. A task names the `job` of its modules, and `steps` gives the calls that each of them
// makes with a `value`. `input` gives such a value, and the number of the step that gets it.
const { MODELS, sampleOf } = require("./models");

function task({ job, steps, value }) {
  const perModule = steps({}, MODELS[0]).length;
  const sites = MODELS.length * perModule;
  function input(data) {
    const site = data.integer(sites);
    return [value(data, MODELS[Math.floor(site / perModule)]), site];
  }
  return { job, steps, sites, input, inputCount: 1024 };
}

/** Reading a date takes most of a row's time, and would hide what the rest costs. */
function undatedRow(data, model) {
  const { [model.date]: _date, ...rest } = sampleOf(model, data.integer(100));
  return data.shaped(rest);
}

const row = (data, model) => data.shaped(sampleOf(model, data.integer(100)));

module.exports = {
  writes: task({
    job: "writes",
    steps: ({ search, toggle, remove }) => [
      `${search}(value, "tea")`,
      `${toggle}(value, 3)`,
      `${remove}(value, 2)`,
    ],
    value: (data, model) =>
      data.shaped({
        filter: { [model.text]: "", page: data.integer(10) },
        [model.plural]: Array.from({ length: 5 }, (_, id) => sampleOf(model, id)),
      }),
  }),

  descriptors: task({
    job: "descriptor",
    steps: ({ Row }, { text, date, flag }) => [
      `${Row}.make(value)`,
      `${Row}.update(value, { ${flag}: true })`,
      `${Row}.merge(value, { ${text}: "new", ${date}: undefined })`,
    ],
    value: row,
  }),

  reflection: task({
    job: "descriptor",
    steps: ({ Row }) => [
      `${Row}.values(value)`,
      `${Row}.entries(value)`,
      `${Row}.fields.map((field) => field.get(value))`,
    ],
    value: row,
  }),

  schema: task({ job: "json", steps: ({ Schema }) => [`${Schema}.validate(value)`], value: row }),

  "schema-undated": task({
    job: "json",
    steps: ({ Schema }) => [`${Schema}.validate(value)`],
    value: undatedRow,
  }),

  "decode-undated": task({
    job: "codec",
    steps: ({ Codec }) => [`${Codec}.decode(value)`],
    value: undatedRow,
  }),

  decode: task({ job: "codec", steps: ({ Codec }) => [`${Codec}.decode(value)`], value: row }),

  equals: task({
    job: "equals",
    steps: ({ isSame }) => [`${isSame}(value[0], value[1])`],
    value(data, model) {
      const sample = sampleOf(model, data.integer(100));
      const other = data.random() < 0.25 ? { ...sample, [model.list]: ["one", "three"] } : sample;
      return [sample, other].map((one) =>
        Object.assign(data.shaped(one), { [model.date]: new Date(one[model.date]) }),
      );
    },
  }),
};
