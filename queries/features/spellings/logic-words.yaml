# Dialects with other spellings of &&, ||, ! and ==.
spellings:
  descendant-filter:
    - "$..[?(@.stars = 2)].id"
  filter-missing:
    - "$.items[?(not @.note)].id"
    - "$.items[?(not(@.note))].id"
  filter-and:
    - "$.items[?(@.price > 10 and @.stock > 0)].id"
    - "$.items[?(@.price > 10 & @.stock > 0)].id"
  filter-or:
    - "$.items[?(@.price > 10 or @.stock > 0)].id"
  filter-not:
    - "$.items[?(not (@.price > 10))].id"
    - "$.items[?(not(@.price > 10))].id"
  filter-grouping:
    - "$.items[?((@.stars == 1 or @.stars == 3) and @.stock > 0)].id"
  filter-one-of:
    - "$.items[?(@.stars == 1 or @.stars == 3)].id"
