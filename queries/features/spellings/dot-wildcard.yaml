# Dialects whose only wildcard follows a dot.
spellings:
  member-of-each:
    - "$.items.*.name"
  nested-arrays:
    - "$.items.*.tags.*"
