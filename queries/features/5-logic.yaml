# Filters with several tests, or with a test on a list.
group: Filters that combine
features:
  - id: filter-and
    title: Both of two conditions
    words: [and, all, between, range, multiple conditions, "&&"]
    selector: "$.items[?@.price > 10 && @.stock > 0].id"
    spellings:
      - "$.items[?(@.price > 10 && @.stock > 0)].id"
      - "$.items[?(@.price>10&&@.stock>0)].id"
      - "$.items[?@.price>10&&@.stock>0].id"
    documents:
      - document: {"items": [{"id": 1, "price": 20, "stock": 1}, {"id": 2, "price": 20, "stock": 0}, {"id": 3, "price": 5, "stock": 1}, {"id": 4, "price": 30, "stock": 2}]}
      - document: {"items": [{"id": 1, "price": 5, "stock": 0}, {"id": 2, "price": 10, "stock": 4}, {"id": 3, "price": 11, "stock": 4}]}
      - document: {"items": [{"id": 1, "price": 20}, {"id": 2, "price": 20, "stock": 1}]}
        when: an item lacks the member

  - id: filter-or
    title: Either of two conditions
    words: [or, any, alternative, multiple conditions, "||"]
    selector: "$.items[?@.price > 10 || @.stock > 0].id"
    spellings:
      - "$.items[?(@.price > 10 || @.stock > 0)].id"
      - "$.items[?(@.price>10||@.stock>0)].id"
      - "$.items[?@.price>10||@.stock>0].id"
    documents:
      - document: {"items": [{"id": 1, "price": 20, "stock": 0}, {"id": 2, "price": 5, "stock": 0}, {"id": 3, "price": 30, "stock": 2}, {"id": 4, "price": 5, "stock": 1}]}
      - document: {"items": [{"id": 1, "price": 10, "stock": 0}, {"id": 2, "price": 11, "stock": 4}, {"id": 3, "price": 1, "stock": 0}]}
      - document: {"items": [{"id": 1, "price": 5, "stock": 1}, {"id": 2, "price": 20, "stock": 0}]}
        when: the second condition matches an earlier item
      - document: {"items": [{"id": 1, "price": 20}, {"id": 2, "price": 5, "stock": 0}, {"id": 3, "stock": 1}]}
        when: an item lacks the member

  - id: filter-not
    title: The opposite of a condition
    words: [not, negate, negation, invert, unless, "!"]
    selector: "$.items[?!(@.price > 10)].id"
    spellings:
      - "$.items[?(!(@.price > 10))].id"
      - "$.items[?(!(@.price>10))].id"
      - "$.items[?!(@.price>10)].id"
    documents:
      - document: {"items": [{"id": 1, "price": 5}, {"id": 2, "price": 20}, {"id": 3, "price": 10}]}
      - document: {"items": [{"id": 1, "price": 11}, {"id": 2, "price": 0}, {"id": 3, "price": 100}]}
      - document: {"items": [{"id": 1, "price": 20}, {"id": 2}, {"id": 3, "price": 5}]}
        when: an item lacks the member

  - id: filter-grouping
    title: Conditions in parentheses
    words: [group, precedence, and with or, nested conditions]
    selector: "$.items[?(@.stars == 1 || @.stars == 3) && @.stock > 0].id"
    spellings:
      - "$.items[?((@.stars == 1 || @.stars == 3) && @.stock > 0)].id"
      - "$.items[?((@.stars==1||@.stars==3)&&@.stock>0)].id"
      - "$.items[?(@.stars==1||@.stars==3)&&@.stock>0].id"
    documents:
      - document: {"items": [{"id": 1, "stars": 1, "stock": 0}, {"id": 2, "stars": 1, "stock": 5}, {"id": 3, "stars": 2, "stock": 5}, {"id": 4, "stars": 3, "stock": 5}]}
      - document: {"items": [{"id": 1, "stars": 3, "stock": 0}, {"id": 2, "stars": 3, "stock": 1}, {"id": 3, "stars": 1, "stock": 0}]}

  - id: filter-one-of
    title: Filter by one of several values
    words: [in, membership, among, any of, set, enum, list of values]
    selector: "$.items[?@.stars == 1 || @.stars == 3].id"
    spellings:
      - "$.items[?(@.stars == 1 || @.stars == 3)].id"
      - "$.items[?(@.stars==1||@.stars==3)].id"
      - "$.items[?@.stars==1||@.stars==3].id"
    documents:
      - document: {"items": [{"id": 1, "stars": 1}, {"id": 2, "stars": 2}, {"id": 3, "stars": 3}]}
      - document: {"items": [{"id": 1, "stars": 13}, {"id": 2, "stars": 0}, {"id": 3, "stars": 3}]}
      - document: {"items": [{"id": 1, "stars": 3}, {"id": 2, "stars": 1}]}
        when: the second value matches an earlier item
      - document: {"items": [{"id": 1, "stars": 2}, {"id": 2}, {"id": 3, "stars": 1}]}
        when: an item lacks the member

  - id: filter-contains
    title: Filter by what an array contains
    words: [includes, has element, tag, membership, in, any, nested filter]
    selector: "$.items[?@.tags[?@ == 'new']].id"
    spellings:
      - "$.items[?(@.tags[?(@ == 'new')])].id"
      - "$.items[?(@.tags[?(@=='new')])].id"
      - '$.items[?(@.tags[?(@ == "new")])].id'
    documents:
      - document: {"items": [{"id": 1, "tags": ["new"]}, {"id": 2, "tags": ["old"]}, {"id": 3, "tags": ["sale", "new"]}]}
      - document: {"items": [{"id": 1, "tags": ["newer"]}, {"id": 2, "tags": []}, {"id": 3, "tags": ["old", "new", "new"]}]}
      - document: {"items": [{"id": 1, "tags": ["old"]}, {"id": 2}, {"id": 3, "tags": ["new"]}]}
        when: an item lacks the member

  - id: filter-nested
    title: Filter by the objects in an inner array
    words: [nested filter, any, some, subquery, child matches]
    selector: "$.items[?@.parts[?@.stars > 2]].id"
    spellings:
      - "$.items[?(@.parts[?(@.stars > 2)])].id"
      - "$.items[?(@.parts[?(@.stars>2)])].id"
    documents:
      - document: {"items": [{"id": 1, "parts": [{"stars": 3}]}, {"id": 2, "parts": [{"stars": 1}]}, {"id": 3, "parts": [{"stars": 2}, {"stars": 5}]}]}
      - document: {"items": [{"id": 1, "parts": []}, {"id": 2, "parts": [{"stars": 4}, {"stars": 6}]}, {"id": 3, "parts": [{"stars": 0}]}]}
      - document: {"items": [{"id": 1}, {"id": 2, "parts": [{"stars": 3}]}]}
        when: an item lacks the member
