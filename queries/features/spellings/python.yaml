# Dialects whose expressions are Python.
spellings:
  filter-boolean:
    - "$.items[?(@.active == False)].id"
  filter-null:
    - "$.items[?(@.owner == None)].id"
  filter-exists:
    - "$.items[?('note' in @)].id"
  filter-missing:
    - "$.items[?('note' not in @)].id"
  filter-regex:
    - "$.items[?(re.match('A.+-1$', @['code']))].id"
  filter-substring:
    - "$.items[?('tea' in @.name)].id"
  filter-prefix:
    - "$.items[?(@['name'].startswith('tea'))].id"
  filter-length:
    - "$.items[?(len(@.tags) > 1)].id"
  filter-string-length:
    - "$.items[?(len(@.name) > 3)].id"
  member-names:
    - "$.prices.!"
  filter-ignore-case:
    - "$.items[?(@['name'].lower() == 'tea')].id"
