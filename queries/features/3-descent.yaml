# Searching a whole document. The RFC allows several orders here.
group: At any depth
features:
  - id: descendant-name
    title: A name at any depth
    words: [recursive descent, deep scan, descendants, search, find, anywhere, double dot]
    selector: "$..id"
    spellings:
      - "$..['id']"
      - '$..["id"]'
    ordered: false
    documents:
      - document: {"id": 1, "user": {"id": 2, "posts": [{"id": 3}]}}
      - document: {"a": [[{"id": "x"}], {"b": {"id": "y"}}], "c": {"id": "x"}}
      - document: {"id": {"id": 1}}
        when: one match is inside another

  - id: descendants
    title: Everything, at any depth
    words: [recursive descent, deep scan, all descendants, wildcard, walk, double dot]
    selector: "$..*"
    spellings:
      - "$..[*]"
    ordered: false
    documents:
      - document: {"user": {"tags": ["a"]}, "id": 1}
      - document: {"a": [{"b": 1}, 2]}

  - id: descendant-index
    title: The first element of arrays at any depth
    words: [recursive descent, deep scan, index, double dot]
    selector: "$..tags[0]"
    ordered: false
    documents:
      - document: {"tags": ["a", "b"], "user": {"tags": ["c", "d"]}}
      - document: {"a": [{"tags": [1, 2]}, {"tags": [3]}], "b": [4]}

  - id: descendant-filter
    title: Filter at any depth
    words: [recursive descent, deep scan, search, find, anywhere, where, double dot]
    selector: "$..[?@.stars == 2].id"
    spellings:
      - "$..[?(@.stars == 2)].id"
      - "$..[?(@.stars==2)].id"
      - "$..[?@.stars==2].id"
    ordered: false
    documents:
      - document: {"items": [{"id": 1, "stars": 2, "parts": [{"id": 2, "stars": 2}, {"id": 3, "stars": 5}]}]}
      - document: {"a": {"b": [{"id": 4, "stars": 1}, {"id": 5, "stars": 2}]}, "c": [{"id": 6, "stars": 2}]}
      - document: {"box": {"id": 1, "stars": 2}, "items": [{"id": 2, "stars": 2}]}
        when: a match is an object’s member
