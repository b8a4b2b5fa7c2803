# Dialects whose filters have no question mark, and whose odd names are quoted after a dot.
spellings:
  name-with-space:
    - "$.user.'first name'"
  name-with-dot:
    - "$.labels.'example.com/tier'"
  name-with-hyphen:
    - "$.headers.'content-type'"
  name-with-dollar:
    - "$.schema.'$ref'"
    - '$.schema."$ref"'
  name-with-at:
    - "$.node.'@type'"
  numeric-name:
    - "$.responses.'200'"
  non-ascii-name:
    - "$.sizes.'größe'"
  descendant-filter:
    - "$..[@.stars = 2].id"
  filter-equals:
    - "$.items[@.kind = 'cat'].id"
  filter-number:
    - "$.items[@.stars = 2].id"
  filter-not-equals:
    - "$.items[@.kind != 'cat'].id"
  filter-compare:
    - "$.items[@.price > 10].id"
  filter-date:
    - "$.items[@.day >= '2024-03-01'].id"
  filter-boolean:
    - "$.items[@.active = false].id"
  filter-null:
    - "$.items[@.owner = null].id"
  filter-exists:
    - "$.items[@.note].id"
  filter-nested-member:
    - "$.items[@.box.width = 2].id"
  filter-bracket-name:
    - "$.items[@.'unit-price' = 2].id"
  filter-value:
    - "$.items[@ > 10]"
  filter-two-members:
    - "$.items[@.used > @.limit].id"
  filter-root:
    - "$.items[@.price > $.limit].id"
  filter-object:
    - "$.boxes[@.stars = 2].id"
  filter-and:
    - "$.items[@.price > 10 and @.stock > 0].id"
  filter-or:
    - "$.items[@.price > 10 or @.stock > 0].id"
  filter-not:
    - "$.items[not(@.price > 10)].id"
  filter-grouping:
    - "$.items[@.stars = 1 and @.stock > 0 or @.stars = 3 and @.stock > 0].id"
  filter-one-of:
    - "$.items[@.stars = 1 or @.stars = 3].id"
  filter-contains:
    - "$.items[contains(@.tags, 'new')].id"
  filter-nested:
    - "$.items[@.parts[@.stars > 2]].id"
  filter-substring:
    - "$.items[contains(@.name, 'tea')].id"
  filter-name:
    - "$.prices[key() != 'tea']"
