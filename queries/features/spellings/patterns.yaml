# Dialects with an operator for patterns.
spellings:
  filter-regex:
    - "$.items[?(@.code =~ /^A.+-1$/)].id"
    - '$.items[?(@.code =~ "^A.+-1$")].id'
    - "$.items[?(@.code =~ '^A.+-1$')].id"
    - "$.items[?(@.code rlike '^A.+-1$')].id"
  filter-substring:
    - "$.items[?(@.name =~ /.*tea.*/)].id"
    - '$.items[?(@.name =~ ".*tea.*")].id'
    - "$.items[?(@.name =~ '.*tea.*')].id"
    - "$.items[?(@.name like '%tea%')].id"
  filter-prefix:
    - "$.items[?(@.name =~ /^tea.*/)].id"
    - '$.items[?(@.name =~ "^tea.*")].id'
    - "$.items[?(@.name =~ '^tea.*')].id"
    - "$.items[?(@.name like 'tea%')].id"
  filter-string-length:
    - "$.items[?(@.name =~ /.{4,}/)].id"
  filter-ignore-case:
    - '$.items[?(@.name =~ "(?i)^tea$")].id'
    - "$.items[?(@.name =~ '(?i)^tea$')].id"
    - "$.items[?(@.name =~ /(?i)^tea$/)].id"
    - "$.items[?(@.name rlike '(?i)^tea$')].id"
