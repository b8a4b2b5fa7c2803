# What tests ask of a response that is a list.
queries:
  - id: everyday_users_root
    title: The whole response
    selector: "$"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_first
    title: The first user
    selector: "$[0]"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_index_then_name
    title: The second user's name
    selector: "$[1].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_index_then_path
    title: The third user's city
    selector: "$[2].address.city"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_index_then_bracket
    title: An index, then a name in brackets
    selector: "$[3]['role']"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_empty_array
    title: A list that is empty
    selector: "$[1].groups"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_last
    title: The last user's id
    selector: "$[-1].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_all_names
    title: Every name
    selector: "$[*].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_all_bracket
    title: Every role, with repeats
    selector: '$[*]["role"]'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_all_arrays
    title: Each user's list of groups
    selector: "$[*].groups"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_two_indexes
    title: The first and third names
    selector: "$[0, 2].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_page
    title: A page of ids
    selector: "$[1:3].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_rest
    title: All but the first
    selector: "$[1:].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_descent
    title: Every city
    selector: "$..city"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_id
    title: A user by id
    selector: "$[?@.id==1].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_role
    title: Users by role
    selector: '$[?(@.role=="editor")].id'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_not_equal
    title: Everyone but guests
    selector: '$[?@.role!="guest"].name'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_true
    title: Active users
    selector: "$[?@.active == true].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_adults
    title: Users of 18 or more
    selector: "$[?(@.age >= 18)].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_at_most
    title: Users of 18 or less
    selector: "$[?@.age<=18].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_zero
    title: Users who never logged in
    selector: "$[?(@.logins==0)].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_null
    title: Users whose manager is null
    selector: "$[?@.manager == null].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_not_null
    title: Users whose manager is not null
    selector: "$[?(@.manager != null)].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_accent
    title: A name with an accent
    selector: "$[?@.name == 'Chloé'].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_email
    title: A user by an address with @ and a dot
    selector: "$[?(@.email == 'dev@example.com')].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_and
    title: Active editors
    selector: "$[?@.role=='editor'&&@.active==true].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_or
    title: Either of two roles
    selector: "$[?(@.role=='admin'||@.role=='viewer')].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_grouped
    title: Two roles, and an age
    selector: '$[?(@.role == "admin" || @.role == "editor") && @.age > 40].name'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_two_members
    title: Users over their quota
    selector: "$[?@.logins>@.quota].name"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_city
    title: Users by city
    selector: '$[?(@.address.city == "New York")].name'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_exists
    title: Users with an email address
    selector: "$[?(@.email)].id"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_first_group
    title: Users by their first group
    selector: '$[?@.groups[0]=="staff"].name'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_then_wildcard
    title: The groups of one user
    selector: "$[?(@.id==10)].groups[*]"
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_contains
    title: Users in a group
    selector: '$[?(@.groups[?(@=="ops")])].name'
    documentFile: documents/users.json
    tags: [everyday]

  - id: everyday_users_filter_match
    title: Names that fit a pattern
    selector: "$[?(match(@.name, 'Ad.*'))].id"
    documentFile: documents/users.json
    tags: [everyday]
