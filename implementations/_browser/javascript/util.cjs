// The part of Node's `util` that code generators use: `format`, with text and numbers.
const CONVERSIONS = { s: String, d: Number, j: JSON.stringify };

exports.format = (template, ...values) => {
  if (values.length === 0) return String(template);
  const filled = template.replace(/%([sdj%])/g, (whole, letter) => {
    if (letter === "%") return "%";
    return values.length > 0 ? CONVERSIONS[letter](values.shift()) : whole;
  });
  return [filled, ...values].join(" ");
};
