import type { Descriptor, Field } from "record.macro";

interface Editing<T> {
  value: T;
  onChange: (value: T) => void;
}

/** Edits any record. All that it knows of `T` comes from `of.fields`. */
export function Form<T>({ title, of, ...editing }: { title: string; of: Descriptor<T> } & Editing<T>) {
  return (
    <fieldset className="card">
      <legend>{title}</legend>
      {of.fields.map((field) => (
        <label key={field.name} className={field.kind}>
          <span>
            {field.doc ?? field.name} {field.optional && <small>optional</small>}
          </span>
          <Input field={field} {...editing} />
        </label>
      ))}
    </fieldset>
  );
}

// Testing `kind` narrows `get` and `set`, and testing `optional` lets `set` take `undefined`.
function Input<T>({ field, value, onChange }: { field: Field<T> } & Editing<T>) {
  const common = { name: field.name, required: !field.optional };
  switch (field.kind) {
    case "string": {
      const text = field.get(value) ?? "";
      const change = ({ target }: { target: { value: string } }) =>
        onChange(
          field.optional ? field.set(value, target.value || undefined) : field.set(value, target.value),
        );
      if (!field.choices) return <input {...common} value={text} onChange={change} />;
      return (
        <select {...common} value={text} onChange={change}>
          {field.optional && <option />}
          {field.choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      );
    }
    // Half-typed numbers and dates have no value, so the browser keeps the text of these two.
    case "number":
      return (
        <input
          {...common}
          type="number"
          step="any"
          defaultValue={field.get(value) ?? ""}
          onChange={({ target }) => {
            if (target.value) onChange(field.set(value, target.valueAsNumber));
            else if (field.optional) onChange(field.set(value, undefined));
          }}
        />
      );
    case "date":
      return (
        <input
          {...common}
          type="date"
          defaultValue={field.get(value)?.toISOString().slice(0, 10)}
          onChange={({ target }) => {
            if (target.valueAsDate) onChange(field.set(value, target.valueAsDate));
            else if (field.optional) onChange(field.set(value, undefined));
          }}
        />
      );
    case "boolean":
      return (
        <input
          name={field.name}
          type="checkbox"
          checked={field.get(value) ?? false}
          onChange={({ target }) => onChange(field.set(value, target.checked))}
        />
      );
    default:
      return <em>No input for a field of kind {field.kind}</em>;
  }
}
