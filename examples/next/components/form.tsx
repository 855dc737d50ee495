import type { Descriptor, Field } from "record.macro";
import { textOf, withText } from "@/lib/text";
import type { Translate } from "@/lib/translate";
import type { Attempt } from "@/lib/types";

interface Editing<T> {
  /** The start of its inputs' names: `venue` gives `venue.seats`. */
  name: string;
  value: T;
  onChange: (value: T) => void;
  attempt: Attempt | null;
  t: Translate;
}

/** Edits any record. All that it knows of `T` comes from `of.fields`. */
export function Form<T>({ title, of, ...editing }: { title: string; of: Descriptor<T> } & Editing<T>) {
  return (
    <fieldset className="card">
      <legend>{title}</legend>
      {of.fields.map((field) => (
        <Row key={field.name} field={field} {...editing} />
      ))}
    </fieldset>
  );
}

function Row<T>({ field, name: prefix, value, onChange, attempt, t }: { field: Field<T> } & Editing<T>) {
  const name = `${prefix}.${field.name}`;
  const message = attempt?.messages[name];
  // After a post, React resets each input to its default, and a browser without JavaScript loads a new page.
  const text = attempt ? (attempt.typed[name] ?? "") : textOf(field, value);
  const change = (next: string) => onChange(withText(field, value, next));
  const common = { name, "aria-invalid": Boolean(message), "aria-describedby": message && `${name}-message` };

  function input() {
    const textual = {
      ...common,
      required: !field.optional,
      defaultValue: text,
      onChange: ({ target }: { target: { value: string } }) => change(target.value),
    };
    if (field.choices) {
      return (
        // React reads the default of a select only once, so a new post needs a new element.
        <select key={attempt?.typed[name]} {...textual}>
          {field.optional && <option />}
          {field.choices.map((choice) => (
            <option key={choice} value={String(choice)}>
              {t(String(choice))}
            </option>
          ))}
        </select>
      );
    }
    switch (field.kind) {
      case "string":
        return <input {...textual} />;
      case "number":
        return <input {...textual} inputMode="decimal" />;
      case "date":
        return <input {...textual} type="date" />;
      case "boolean":
        return (
          <input
            {...common}
            type="checkbox"
            defaultChecked={text !== ""}
            onChange={({ target }) => change(target.checked ? "on" : "")}
          />
        );
      default:
        return <em>No input for a field of kind {field.kind}</em>;
    }
  }

  return (
    <div className="row">
      <label className={field.kind}>
        <span>
          {t(field.doc ?? field.name)} {field.optional && <small>{t("optional")}</small>}
        </span>
        {input()}
      </label>
      {message && (
        <p id={`${name}-message`} className="message">
          {message}
        </p>
      )}
    </div>
  );
}
