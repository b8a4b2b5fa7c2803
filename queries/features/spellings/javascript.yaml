# Dialects whose expressions are JavaScript, or look like it.
spellings:
  negative-index:
    - "$.items[(@.length-1)]"
  descendant-filter:
    - "$..[?(@ && @.stars == 2)].id"
  filter-null:
    - "$.items[?(@.owner === null)].id"
  filter-exists:
    - "$.items[?(@.note !== undefined)].id"
  filter-missing:
    - "$.items[?(@.note === undefined)].id"
  filter-nested-member:
    - "$.items[?(@.box && @.box.width == 2)].id"
  filter-root:
    - "$.items[?(@.price > @root.limit)].id"
  filter-contains:
    - "$.items[?(@.tags && @.tags.includes('new'))].id"
    - "$.items[?(@.tags && @.tags.indexOf('new') != -1)].id"
  filter-nested:
    - "$.items[?(@.parts && @.parts.some(part => part.stars > 2))].id"
  filter-regex:
    - "$.items[?(@.code && @.code.match(/^A.+-1$/))].id"
    - "$.items[?(/^A.+-1$/.test(@.code))].id"
  filter-substring:
    - "$.items[?(@.name && @.name.includes('tea'))].id"
    - "$.items[?(/tea/.test(@.name))].id"
  filter-prefix:
    - "$.items[?(@.name && @.name.startsWith('tea'))].id"
    - "$.items[?(/^tea/.test(@.name))].id"
  filter-length:
    - "$.items[?(@.tags.length > 1)].id"
    - "$.items[?(@.tags && @.tags.length > 1)].id"
  filter-string-length:
    - "$.items[?(@.name.length > 3)].id"
    - "$.items[?(@.name && @.name.length > 3)].id"
  filter-empty:
    - "$.items[?(@.tags.length == 0)].id"
    - "$.items[?(@.tags && @.tags.length == 0)].id"
  length:
    - "$.items.length"
  filter-ignore-case:
    - "$.items[?(@.name && @.name.toLowerCase() == 'tea')].id"
    - "$.items[?(/^tea$/i.test(@.name))].id"
