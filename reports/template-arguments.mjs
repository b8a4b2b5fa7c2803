/**
 * What Handlebars is given for a template's text, whether the build compiles it or a run does.
 * @param {string} text
 * @returns {[string, CompileOptions]}
 */
export function templateArguments(text) {
  // Indentation is for the template's reader, and would be repeated in thousands of pages.
  return [text.replace(/^ +/gm, ""), { knownHelpersOnly: true, data: false }];
}
