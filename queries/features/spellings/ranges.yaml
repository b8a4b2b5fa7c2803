# Dialects whose slices include their end, or that have none.
spellings:
  slice:
    - "$.items[1:2]"
    - "$.items[1,2]"
  first-elements:
    - "$.items[0:1]"
    - "$.items[0,1]"
  last-elements:
    - "$.items[-2:-1]"
    - "$.items[-2,-1]"
  skip-elements:
    - "$.items[1:-1]"
  all-but-last:
    - "$.items[0:-2]"
