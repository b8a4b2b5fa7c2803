# Dialects with more operators.
spellings:
  filter-null:
    - "$.items[?(@.owner == nil)].id"
  filter-exists:
    - "$.items[?(@.note exists true)].id"
  filter-missing:
    - "$.items[?(@.note exists false)].id"
  filter-one-of:
    - "$.items[?(@.stars in [1,3])].id"
    - "$.items[?(@.stars in (1,3))].id"
  filter-contains:
    - "$.items[?('new' in @.tags)].id"
    - '$.items[?("new" in @.tags)].id'
    - "$.items[?(@.tags contains 'new')].id"
  filter-nested:
    - "$.items[?(@.parts[?(@.stars > 2)] empty false)].id"
  filter-substring:
    - "$.items[?(@.name contains 'tea')].id"
  filter-empty:
    - "$.items[?(@.tags empty true)].id"
    - "$.items[?(@.tags == [])].id"
  filter-name:
    - "$.prices[?(# != 'tea')]"
