import fc from "fast-check";

// Selectors and documents about one made-up shop. Nothing here comes from the code that makes a search's documents.

const one = fc.constantFrom;
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const orNull = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 8 });
const some = <T>(members: Record<string, fc.Arbitrary<T | unknown>>) =>
  fc.record(members, { requiredKeys: [] });

const word = one("tea", "Tea", "teapot", "green tea", "cup", "", "x-1", "a.b", "10", "tea\ncup");
const number = one(0, 1, 2, 3, 9, 10, 11, 100, -1, -20, 2.5, 9.99);

const item = some({
  name: orNull(word),
  "x-code": orNull(word),
  price: orNull(number),
  stock: orNull(number),
  sale: orNull(fc.boolean()),
  note: one("text", "", 0, 1, true, false, null, [], {}),
  tags: orNull(fc.array(word, { maxLength: 4 })),
  maker: orNull(some({ name: orNull(word), rank: orNull(number) })),
});

/** Documents with the types that the selectors imply, and with members that are missing or null. */
export const documents = some({
  items: fc.array(item, { maxLength: 6 }),
  shelves: fc.array(some({ items: fc.array(item, { maxLength: 3 }), name: word }), { maxLength: 3 }),
  name: word,
}).map((document) => JSON.stringify(document));

const string = one("'tea'", '"cup"', "''", "'a.b'", "'10'");
const comparison = (equals: string[]) =>
  fc.oneof(
    joined(one("@.name", "@.maker.name", "@['x-code']"), one(...equals), string),
    joined(
      one("@.price", "@.stock", "@.maker.rank"),
      one(...equals, " < ", ">", " >= ", "<="),
      one("0", "2", "10", "-1", "2.5"),
    ),
    joined(one("@.sale"), one(...equals), one("true", "false")),
    joined(one("@.note", "@.name"), one(...equals), one("null")),
    joined(one("", "!"), one("@.note", "@.name", "@.sale", "@.price", "@.tags", "@.maker", "@.maker.rank")),
  );
const size = joined(one(" == ", " > ", " < ", " != "), one("0", "1", "2"));

const TESTS = {
  rfc: fc.oneof(
    comparison([" == ", "!="]),
    comparison([" == ", "!="]),
    joined(one("length(@.tags)", "length(@.name)", "count(@.tags[*])"), size),
    joined(
      one("match", "search"),
      one("(@.name, "),
      one("'tea'", "'t.*'", "'[a-c]+p'", "'tea|cup'"),
      one(")"),
    ),
    one("@.tags[?@ == 'tea']", "@.price > @.stock", "@.name == @.maker.name"),
  ),
  script: fc.oneof(
    comparison([" === ", "!==", "==", " != "]),
    comparison([" === ", "!=="]),
    joined(one("@.tags.length", "@.name.length", "@.tags && @.tags.length"), size),
    joined(
      one("@.name", "@.maker && @.maker.name"),
      one(" === undefined", " !== undefined", " != null", " !== 'tea'"),
    ),
    joined(
      one("@.name", "@.name && @.name"),
      one(".match(/^tea/i)", ".match(/\\d+$/)", ".startsWith('tea')", ".endsWith('p')"),
    ),
    one(
      "@.tags.includes('tea')",
      "@.tags.indexOf('cup') === -1",
      "typeof @.note === 'string'",
      "@.name.toLowerCase() === 'tea'",
    ),
  ),
  words: fc.oneof(
    comparison([" == ", "!="]),
    joined(one("@.name"), one(" in ", " nin "), one("['tea','cup']", "['']")),
    joined(one("@.tags"), one(" anyof ", " noneof ", " subsetof "), one("['tea','cup']")),
    one(
      "@.tags size 2",
      "@.tags empty true",
      "@.name empty false",
      "@.tags contains 'tea'",
      "'cup' in @.tags",
      "@.price > @.stock",
    ),
    joined(one("@.name =~ "), one("/tea/", "/tea.*/i", "/.*\\d/", "/[a-c]+p|tea/")),
  ),
};

/** Selectors in the RFC's syntax, in that of libraries that run filters as scripts, or with operators as words. */
export function selectors(dialect: keyof typeof TESTS) {
  const atom = TESTS[dialect];
  const logic = one(" && ", " || ");
  const test = fc.oneof(
    atom,
    atom,
    joined(atom, logic, atom),
    joined(atom, logic, one("(", "!("), atom, logic, atom, one(")")),
  );
  const filter = joined(one("[?("), test, one(")]"));
  const foreign = dialect === "rfc" ? [] : [".[0]", ".[*]", "[(@.length-1)]", ".1"];
  const pick = fc.oneof(
    filter,
    filter,
    filter,
    one("[*]", "[0]", "[-1]", "[-2:]", "[:2]", "[1:3]", "[0,2]", "[::2]", ...foreign),
  );
  const tail = one(
    "",
    "",
    ".name",
    "['name','price']",
    ".maker.name",
    "..name",
    dialect === "rfc" ? "['x-code']" : ".x-code",
  );
  return joined(one("$.items", "$.items", "$.shelves[*].items", "$..items"), pick, tail);
}
