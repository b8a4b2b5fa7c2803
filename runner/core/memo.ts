/** Remembers what a function of a text gives. Once the texts add up to `maxCharacters`, it forgets all and starts again. */
export function remembering<Value>(
  work: (text: string) => Value,
  maxCharacters: number,
): (text: string) => Value {
  const known = new Map<string, Value>();
  let characters = 0;
  return (text) => {
    let value = known.get(text);
    if (value !== undefined) return value;
    if ((characters += text.length) > maxCharacters) {
      known.clear();
      characters = text.length;
    }
    known.set(text, (value = work(text)));
    return value;
  };
}
