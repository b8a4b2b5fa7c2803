# Names that are written without quotes, escaped, or quoted after a dot.
spellings:
  name-with-space:
    - "$.user.first name"
    - '$.user.first\ name'
    - '$.user."first name"'
  name-with-dot:
    - '$.labels.example\.com/tier'
    - "$.labels['example\\.com/tier']"
    - '$.labels."example.com/tier"'
  name-with-hyphen:
    - "$.headers.content-type"
  name-with-dollar:
    - "$.schema.$ref"
    - '$.schema.\$ref'
  name-with-at:
    - "$.node.@type"
    - "$.node.`@type"
    - '$.node.\@type'
  numeric-name:
    - "$.responses.200"
  several-names:
    - "$.user[name,role]"
  filter-bracket-name:
    - "$.items[?(@.unit-price == 2)].id"
