# Roundabout ways, and dialects in which a filter tests the node itself and not its children.
spellings:
  filter-equals:
    - '$.items[*][?(@.kind = "cat")].id'
  filter-number:
    - "$.items[*][?(@.stars = 2)].id"
  filter-not-equals:
    - '$.items[*][?(@.kind != "cat")].id'
  filter-compare:
    - "$.items[*][?(@.price > 10)].id"
  filter-date:
    - '$.items[*][?(@.day >= "2024-03-01")].id'
  filter-boolean:
    - "$.items[*][?(@.active = false)].id"
  filter-null:
    - "$.items[*][?(@.owner = null)].id"
  filter-exists:
    - "$.items[*][?(@.note)].id"
  filter-missing:
    - "$.items[*][?(not @.note)].id"
  filter-nested-member:
    - "$.items[*][?(@.box.width = 2)].id"
  filter-bracket-name:
    - '$.items[*][?(@["unit-price"] = 2)].id'
  filter-value:
    - "$.items[*][?(@ > 10)]"
  filter-two-members:
    - "$.items[*][?(@.used > @.limit)].id"
  filter-root:
    - "$.items[*][?(@.price > $.limit)].id"
  filter-object:
    - "$.boxes.*[?(@.stars == 2)].id"
    - "$.boxes[*][?(@.stars = 2)].id"
  filter-and:
    - "$.items[?(@.price > 10)][?(@.stock > 0)].id"
    - "$.items[*][?(@.price > 10 and @.stock > 0)].id"
  filter-or:
    - "$.items[*][?(@.price > 10 or @.stock > 0)].id"
  filter-not:
    - "$.items[*][?(not (@.price > 10))].id"
  filter-grouping:
    - "$.items[*][?((@.stars = 1 or @.stars = 3) and @.stock > 0)].id"
  filter-one-of:
    - "$.items[*][?(@.stars = 1 or @.stars = 3)].id"
  filter-contains:
    - "$.items[?(@.tags[*] == 'new')].id"
    - '$.items[*][?(@.tags contains "new")].id'
  filter-nested:
    - "$.items[?(@.parts[*].stars > 2)].id"
  filter-substring:
    - '$.items[*][?(@.name contains "tea")].id'
  filter-length:
    - "$.items[?(@.tags[1])].id"
