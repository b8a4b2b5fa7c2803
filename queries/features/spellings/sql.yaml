# The path languages inside databases: SQL/JSON path, and the smaller ones of JSON_EXTRACT and its kin.
category: database
spellings:
  name-with-hyphen:
    - '$.headers."content-type"'
  name-with-dollar:
    - '$.schema."$ref"'
  name-with-at:
    - '$.node."@type"'
  numeric-name:
    - '$.responses."200"'
  non-ascii-name:
    - '$.sizes."größe"'
  several-names:
    - '$.user.keyvalue() ? (@.key == "name" || @.key == "role").value'
  negative-index:
    - "$.items[last]"
    - "$.items[#-1]"
  slice:
    - "$.items[1 to 2]"
    # Where a range leaves out its end.
    - "$.items[1 to 3]"
  first-elements:
    - "$.items[0 to 1]"
    - "$.items[0 to 2]"
  last-elements:
    - "$.items[last - 1 to last]"
    - "$.items[last-1 to last]"
  skip-elements:
    - "$.items[1 to last]"
  all-but-last:
    - "$.items[0 to last - 1]"
    - "$.items[0 to last-1]"
  descendant-name:
    # In lax mode, an array and its elements would each give the member.
    - "strict $.**.id"
    - "$**.id"
    - "$.**.id"
  descendants:
    - "$.**{1 to last}"
  descendant-index:
    - "strict $.**.tags[0]"
    - "$**.tags[0]"
    - "$.**.tags[0]"
  descendant-filter:
    - "strict $.** ? (@.stars == 2).id"
    - "$.** ? (@.stars == 2).id"
  filter-equals:
    - '$.items[*] ? (@.kind == "cat").id'
  filter-number:
    - "$.items[*] ? (@.stars == 2).id"
  filter-not-equals:
    - '$.items[*] ? (!(@.kind == "cat")).id'
    - '$.items[*] ? (!exists(@ ? (@.kind == "cat"))).id'
    - '$.items[*] ? (@.kind != "cat").id'
  filter-compare:
    - "$.items[*] ? (@.price > 10).id"
  filter-date:
    - '$.items[*] ? (@.day >= "2024-03-01").id'
  filter-boolean:
    - "$.items[*] ? (@.active == false).id"
  filter-null:
    - "$.items[*] ? (@.owner == null).id"
  filter-exists:
    - "$.items[*] ? (exists(@.note)).id"
  filter-missing:
    - "$.items[*] ? (!exists(@.note)).id"
    # In strict mode, a test of a missing member is neither true nor false.
    - "$.items[*] ? ((exists(@.note)) is unknown).id"
  filter-nested-member:
    - "$.items[*] ? (@.box.width == 2).id"
  filter-bracket-name:
    - '$.items[*] ? (@."unit-price" == 2).id'
  filter-value:
    - "$.items[*] ? (@ > 10)"
  filter-two-members:
    - "$.items[*] ? (@.used > @.limit).id"
  filter-root:
    - "$.items[*] ? (@.price > $.limit).id"
  filter-object:
    - "$.boxes.* ? (@.stars == 2).id"
  filter-and:
    - "$.items[*] ? (@.price > 10 && @.stock > 0).id"
  filter-or:
    - "$.items[*] ? (@.price > 10 || @.stock > 0).id"
  filter-not:
    - "$.items[*] ? (!(@.price > 10)).id"
    - "$.items[*] ? (!exists(@ ? (@.price > 10))).id"
  filter-grouping:
    - "$.items[*] ? ((@.stars == 1 || @.stars == 3) && @.stock > 0).id"
  filter-one-of:
    - "$.items[*] ? (@.stars == 1 || @.stars == 3).id"
  filter-contains:
    - '$.items[*] ? (@.tags[*] == "new").id'
  filter-nested:
    - "$.items[*] ? (@.parts[*].stars > 2).id"
  filter-regex:
    - '$.items[*] ? (@.code like_regex "^A.+-1$").id'
  filter-substring:
    - '$.items[*] ? (@.name like_regex "tea").id'
  filter-prefix:
    - '$.items[*] ? (@.name starts with "tea").id'
  filter-length:
    - "$.items[*] ? (@.tags.size() > 1).id"
    - "$.items[*] ? (exists(@.tags[1])).id"
  filter-string-length:
    - '$.items[*] ? (@.name like_regex ".{4,}").id'
  filter-empty:
    - "$.items[*] ? (@.tags.size() == 0).id"
  member-names:
    - "$.prices.keyvalue().key"
  filter-name:
    - '$.prices.keyvalue() ? (@.key != "tea").value'
  filter-ignore-case:
    - '$.items[*] ? (@.name like_regex "^tea$" flag "i").id'
  filter-arithmetic:
    - "$.items[*] ? (@.price * @.units > 10).id"
