# Dialects with functions of their own, mostly at the end of a path.
spellings:
  negative-index:
    - "$.items.last()"
  reverse:
    - "$.items.reverse()"
  filter-length:
    - "$.items[?(@.tags.length() > 1)].id"
    - "$.items[?(@.tags.size() > 1)].id"
    - "$.items[?(@.tags.`len` > 1)].id"
    - "$.items[*][?(@.tags[length()] > 1)].id"
  filter-string-length:
    - "$.items[?(@.name.length() > 3)].id"
    - "$.items[?(@.name.size() > 3)].id"
    - "$.items[?(@.name.`len` > 3)].id"
    - "$.items[*][?(@.name[length()] > 3)].id"
  filter-empty:
    - "$.items[?(@.tags.length() == 0)].id"
    - "$.items[?(@.tags.size() == 0)].id"
    - "$.items[?(@.tags.`len` == 0)].id"
    - "$.items[*][?(@.tags[length()] = 0)].id"
  length:
    - "$.items.size()"
    - "$.items.`len`"
    - "$.items[length()]"
  member-names:
    - "$.prices.keys()"
    - "$.prices.keys()[*]"
    - "$.prices.keySet()"
    - "$.prices[keys()]"
    - "$.prices.`keys`"
  names-as-array:
    - "$.prices.keySet()"
  filter-name:
    - "$.prices[?(key(@) != 'tea')]"
  parent:
    - "$..sale.`parent`"
