// An input that is left empty, for a type that has `null` to say so.
import { schema } from "record.macro";
import type { Trim } from "record.macro/rules";
import { outcome, read } from "../support/schema-results";

interface Patch {
  bio?: string | null;
  age?: number | null;
  tags?: string[] | null;
  home?: { city: string; zip?: string | null } | null;
  links?: Partial<Record<string, URL | null>>;
  name?: string;
}

test("a form clears the fields of a PATCH that it sends empty, and no others", () => {
  const Patch = schema<Patch>({ from: "form", absent: "omit" });
  expect(read(Patch, "")).toStrictEqual({});
  expect(read(Patch, "bio=&age=+&tags=&home.city=&name=")).toStrictEqual({
    bio: null,
    age: null,
    tags: null,
    home: null,
  });
  expect(read(Patch, "home.city=Oslo&home.zip=&links[a]=&links[b]=https://b.c")).toStrictEqual({
    home: { city: "Oslo", zip: null },
    links: { a: null, b: new URL("https://b.c") },
  });
  expect(read(schema<{ bio?: string | null }>({ from: "form", absent: "omit" }), "bio=")).toStrictEqual({
    bio: null,
  });
});

test("a file input with no file clears nothing", () => {
  const Patch = schema<{ photo?: File | null }>({ from: "form", absent: "omit" });
  expect(read(Patch, { photo: new File([], "") })).toStrictEqual({});
});

test("nor does one for several files, or one inside an object", () => {
  interface Uploads {
    photos?: File[] | null;
    papers?: Set<File> | null;
    rows?: { file: File }[] | null;
    cover?: { file: File; alt: string } | null;
    logo?: { file: File | null; alt?: string | null };
    icon?: { file?: File | null; alt?: string | null };
    byName?: Record<string, File | null>;
  }
  const Patch = schema<Uploads>({ from: "form", absent: "omit" });
  const none = new File([], "");
  const sent = { photos: none, papers: none, "rows[0].file": none, "icon.file": none, "byName.a": none };
  const required = { "cover.file": none, "cover.alt": "", "logo.file": none, "logo.alt": "" };
  expect(read(Patch, { ...sent, ...required })).toStrictEqual({});
  expect(read(Patch, { ...sent, cover: "", "icon.alt": "" })).toStrictEqual({
    cover: null,
    icon: { alt: null },
  });
});

test("blanks clear the fields of a PATCH as a form does", () => {
  const Patch = schema<Patch>({ blanks: "absent", absent: "omit" });
  expect(outcome(Patch, { bio: undefined })).toStrictEqual({});
  expect(outcome(Patch, { bio: "", age: NaN, tags: false, home: { city: "" }, name: "" })).toStrictEqual({
    bio: null,
    age: null,
    tags: null,
    home: null,
  });
});

test("a blank is `null` wherever it was a missing value of a type that allows `null`", () => {
  interface Profile {
    bio: (string & Trim) | null;
    age: number | null;
    born: Date | null;
    home: { city: string } | null;
    scores: (number | null)[];
    byName: Record<string, number | null>;
    plan: { kind: "pro"; seats: number } | { kind: null };
  }
  const Profile = schema<Profile>({ blanks: "absent" });
  const untouched = {
    bio: " ",
    age: NaN,
    born: new Date(NaN),
    home: { city: "" },
    scores: [NaN],
    byName: { a: NaN },
    plan: { kind: "" },
  };
  expect(outcome(Profile, untouched)).toEqual({
    bio: null,
    age: null,
    born: null,
    home: null,
    scores: [null],
    byName: { a: null },
    plan: { kind: null },
  });
  expect(outcome(Profile, { ...untouched, age: undefined })).toEqual(["age: is required"]);
});

test("a check sees that `null`, and a default comes before it", () => {
  const Profile = schema<{ a: string | null; b: string | null }>({
    blanks: "absent",
    fields: { a: { check: (a) => a !== null || "choose one" }, b: { default: "b" } },
  });
  expect(outcome(Profile, { a: "", b: "" })).toEqual(["a: choose one"]);
  expect(outcome(Profile, { a: "a", b: "" })).toEqual({ a: "a", b: "b" });
});

test("a PATCH clears a field inside an optional object", () => {
  interface Nested {
    profile?: { bio?: string | null; name?: string; links?: { site: URL | null } };
    home?: { city: string; zip?: string | null };
    plain?: { name?: string };
  }
  const Form = schema<Nested>({ from: "form", absent: "omit" });
  const Values = schema<Nested>({ blanks: "absent", absent: "omit" });
  const sent = {
    profile: { bio: "", links: { site: "" } },
    home: { city: "", zip: "" },
    plain: { name: "" },
  };
  const cleared = { profile: { bio: null, links: { site: null } } };
  expect([read(Form, sent), outcome(Values, sent)]).toStrictEqual([cleared, cleared]);
  expect(read(Form, "profile.bio=")).toStrictEqual({ profile: { bio: null } });
  expect([read(Form, ""), read(Form, "profile="), outcome(Values, {})]).toStrictEqual([{}, {}, {}]);
});

describe("an empty input wipes no field that was not sent", () => {
  interface Nested {
    partial?: { city?: string | null; zip?: string | null; note?: string } | null;
    plain?: { name?: string; note?: string } | null;
    whole?: { city: string; zip?: string | null } | null;
    profile?: { bio?: string | null; name?: string };
    byName?: Partial<Record<string, { name?: string; note?: string } | null>>;
    home?: { city: string | null; zip?: string | null };
  }
  const Form = schema<Nested>({ from: "form", absent: "omit" });
  const Values = schema<Nested>({ blanks: "absent", absent: "omit" });

  test.each([
    [{ partial: { city: "" } }, { partial: { city: null } }],
    [{ partial: { note: "" } }, {}],
    [{ partial: { typo: "" } }, {}],
    [{ partial: "" }, { partial: null }],
    [{ plain: { name: "" } }, {}],
    [{ plain: "" }, { plain: null }],
    [{ whole: { zip: "" } }, {}],
    [{ whole: { city: "", zip: "" } }, { whole: null }],
    [{ whole: { city: undefined } }, {}],
    [{ profile: { name: "" } }, {}],
    [{ profile: { name: "", bio: undefined } }, {}],
    [{ home: { zip: "" } }, {}],
    [{ home: { city: "", zip: "" } }, { home: { city: null, zip: null } }],
    [{ byName: { a: { name: "" }, b: "", c: { name: "C" } } }, { byName: { b: null, c: { name: "C" } } }],
  ])("%j gives %j", (sent, value) => {
    expect([read(Form, sent), outcome(Values, sent)]).toStrictEqual([value, value]);
  });

  test("a default stands in for an object that is left alone", () => {
    const Form = schema<Pick<Nested, "plain">>({
      from: "form",
      absent: "omit",
      fields: { plain: { default: { name: "a" } } },
    });
    expect([read(Form, "plain.name="), read(Form, "plain=")]).toEqual([
      { plain: { name: "a" } },
      { plain: null },
    ]);
  });
});

describe("empty inputs in nested objects", () => {
  interface Deep {
    a?: {
      text?: string;
      inner?: { note?: string; bio?: string | null } | null;
      whole?: { city: string; zip?: string | null };
      byName?: Partial<Record<string, { note?: string; bio?: string | null }>>;
      next?: Deep["a"];
    };
  }
  const Form = schema<Deep>({ from: "form", absent: "omit" });
  const Values = schema<Deep>({ blanks: "absent", absent: "omit" });

  test.each([
    [{ inner: { note: "" } }],
    [{ text: "", inner: { note: "" } }],
    [{ inner: { bio: undefined, note: "" } }],
    [{ whole: { city: "", zip: "" } }],
    [{ whole: "" }],
    [{ byName: { x: { note: "" } } }],
    [{ next: { next: { inner: { note: "" } } } }],
  ])("%j clears nothing, so it leaves no `{}` to overwrite what is stored", (a) => {
    expect([read(Form, { a }), outcome(Values, { a })]).toStrictEqual([{}, {}]);
  });

  test.each([
    [{ text: "", inner: { note: "", bio: "" } }, { inner: { bio: null } }],
    [{ inner: "" }, { inner: null }],
    [{ byName: { x: { note: "" }, y: { bio: "" } } }, { byName: { y: { bio: null } } }],
    [{ inner: { note: "" }, next: { inner: { bio: "" } } }, { next: { inner: { bio: null } } }],
  ])("%j gives %j", (sent, a) => {
    expect([read(Form, { a: sent }), outcome(Values, { a: sent })]).toStrictEqual([{ a }, { a }]);
  });

  test("a form leaves out a dictionary's value that clears nothing, and gives a required object its default", () => {
    type Profile = { note?: string; bio?: string | null };
    const Form = schema<{ byName: Record<string, Profile>; own: Profile }>({
      from: "form",
      absent: "omit",
      fields: { own: { default: { note: "new" } } },
    });
    expect(read(Form, "byName[x].note=&byName[y].bio=&own.note=")).toStrictEqual({
      byName: { y: { bio: null } },
      own: { note: "new" },
    });
  });

  test("a form clears nothing beside a required `null` that it did not send", () => {
    const Form = schema<{ a?: { bio: string | null; prefs: { news: boolean } | null } }>({
      from: "form",
      absent: "omit",
    });
    expect(read(Form, "a.bio=")).toStrictEqual({});
  });

  test("a dictionary of values that keeps empty texts is absent if it has nothing else", () => {
    const Values = schema<{ a?: Record<string, string | null> }>({ blanks: "absent", absent: "omit" });
    expect(outcome(Values, { a: { x: "" } })).toStrictEqual({});
  });

  test("blanks leave no `{}` in a required field that allows `null`", () => {
    const Values = schema<{ a?: { inner: { note?: string } | null } }>({ blanks: "absent", absent: "omit" });
    expect(outcome(Values, { a: { inner: { note: "" } } })).toStrictEqual({});
    expect(outcome(Values, { a: { inner: "" } })).toStrictEqual({ a: { inner: null } });
  });

  test("an empty input under an object's own name clears it, beside its empty fields too", () => {
    expect(read(Form, "a.inner=&a.inner.note=")).toStrictEqual({ a: { inner: null } });
  });
});

test("an empty cell does not clear its list, as an empty input under the list's own name does", () => {
  interface Lists {
    items?: { id?: number; note?: string | null }[] | null;
    point?: [number | null, number | null] | null;
    inner?: { rows: { name?: string }[] | null };
  }
  const Patch = schema<Lists>({ from: "form", absent: "omit" });
  expect(read(Patch, "items[0].note=&point[1]=&inner.rows[0].name=")).toStrictEqual({});
  expect(read(Patch, "items=&point[]=&inner.rows=")).toStrictEqual({
    items: null,
    point: null,
    inner: { rows: null },
  });
});

test("a form clears a field beside a box that is not ticked", () => {
  const Patch = schema<{ prefs?: { news: boolean; tags: string[]; bio?: string | null; name?: string } }>({
    from: "form",
    absent: "omit",
  });
  expect(read(Patch, "prefs.bio=")).toStrictEqual({ prefs: { news: false, tags: [], bio: null } });
  expect(read(Patch, "prefs.name=")).toStrictEqual({});
});

describe("in a union with no tag, blanks", () => {
  type Picture = {
    url: string | null;
    alt: string | null;
    size: { width: number | null; top: number | null };
  };
  const untouched = { url: "", alt: "", size: { width: null, top: null } };

  test.each([
    ["values", schema<Picture | { text: string }>({ blanks: "absent" })],
    ["JSON", schema<Picture | { text: string }>({ blanks: "absent", from: "json" })],
  ])("do not outweigh what was typed, in %s", (_title, Block) => {
    expect(outcome(Block, { ...untouched, text: "hi" })).toEqual({ text: "hi" });
    expect(outcome(Block, { ...untouched, text: "" })).toEqual({ ...untouched, url: null, alt: null });
  });

  test("are no more than a box that is not ticked, or an empty list", () => {
    type Mail = { email: string | null; subscribe: boolean; tags: string[]; home: { city?: string } };
    const Contact = schema<Mail | { phone: string }>({ blanks: "absent" });
    const input = { email: "", subscribe: false, tags: [], home: { city: "" }, phone: "555" };
    expect(outcome(Contact, input)).toEqual({ phone: "555" });
  });

  test.each([null, ""])("clear a field with %j, though another member fits and keeps nothing", (email) => {
    const Patch = schema<{ phone?: string | null } | { email?: string | null }>({
      blanks: "absent",
      absent: "omit",
    });
    expect(outcome(Patch, { email })).toStrictEqual({ email: null });
  });

  test("still decide between members that keep the same values", () => {
    const Patch = schema<{ name: string } | { name: string; mail: string | null }>({ blanks: "absent" });
    expect(outcome(Patch, { name: "Ada", mail: "" })).toEqual({ name: "Ada", mail: null });
  });
});
