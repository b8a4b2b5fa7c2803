# What tests and clients ask of a REST response.
queries:
  - id: everyday_order_member
    title: A member at the top
    selector: "$.status"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_number_member
    title: A number with a fraction
    selector: "$.total"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_boolean_member
    title: A boolean
    selector: "$.paid"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_underscore_name
    title: A name with an underscore
    selector: "$.created_at"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_nested_member
    title: A member of a member
    selector: "$.customer.firstName"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_deep_member
    title: Three names deep
    selector: "$.customer.address.city"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_name_with_digit
    title: A name that ends in a digit
    selector: "$.customer.address.line1"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_whole_object
    title: A whole object
    selector: "$.customer.address"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_whole_array
    title: A whole array
    selector: "$.history"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_leading_underscore
    title: A link in HAL style
    selector: "$._links.self.href"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_bracket_names
    title: Names in brackets
    selector: "$['customer']['email']"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_dot_then_bracket
    title: A dot, then a bracket
    selector: '$.customer["id"]'
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_first_element
    title: The first item
    selector: "$.items[0]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_index_then_name
    title: A member of the second item
    selector: "$.items[1].name"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_two_indexes
    title: A tag of an item
    selector: "$.items[2].tags[1]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_last_element
    title: The latest state
    selector: "$.history[-1]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_last_then_name
    title: A member of the last item
    selector: "$.items[-1].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_wildcard_then_name
    title: Every item's code
    selector: "$.items[*].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_wildcard_elements
    title: Every state
    selector: "$.history[*]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_wildcard_then_path
    title: Every seller's country
    selector: "$.items[*].seller.country"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_wildcard_optional_member
    title: The coupons, which some items lack
    selector: "$.items[*].coupon"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_two_wildcards
    title: Every tag of every item
    selector: "$.items[*].tags[*]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_wildcard_then_index
    title: The first tag of each item
    selector: "$.items[*].tags[0]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_member_wildcard
    title: Every link
    selector: "$._links.*.href"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_slice_first
    title: The first two items' names
    selector: "$.items[:2].name"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_slice_last
    title: The last two states
    selector: "$.history[-2:]"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_descent_name
    title: Every price
    selector: "$..price"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_descent_at_two_depths
    title: Every id, at any depth
    selector: "$..id"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_two_names
    title: Two members of the customer
    selector: "$.customer['firstName', 'email']"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_string
    title: An item by its code
    selector: "$.items[?(@.sku == 'LP-02')].name"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_whole_element
    title: A whole item by its name
    selector: "$.items[?@.name == 'Pen']"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_string_with_space
    title: A name with a space in it
    selector: "$.items[?(@.name=='USB cable')].quantity"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_less
    title: The cheap items
    selector: "$.items[?(@.price < 10)].name"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_at_least
    title: Items at a price or above
    selector: "$.items[?@.price >= 50].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_fraction
    title: An item by a price with a fraction
    selector: "$.items[?(@.price==4.25)].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_false
    title: Items that are out of stock
    selector: "$.items[?@.inStock==false].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_range
    title: Items in a price range
    selector: "$.items[?(@.price > 4 && @.price < 50)].name"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_nested_member
    title: Items by their seller's country
    selector: "$.items[?@.seller.country=='DE'].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_root
    title: Items over a limit that the document gives
    selector: "$.items[?@.price > $.freeShippingFrom].name"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_exists
    title: Items with a coupon
    selector: "$.items[?(@.coupon)].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_lacks
    title: Items without a coupon
    selector: "$.items[?!@.coupon].sku"
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_optional_member
    title: Items with one coupon, where some have none
    selector: '$.items[?(@.coupon == "BULK")].name'
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_search
    title: Names that contain a word
    selector: '$.items[?search(@.name, "cable")].sku'
    documentFile: documents/order.json
    tags: [everyday]

  - id: everyday_order_filter_length
    title: Items with several tags
    selector: "$.items[?(length(@.tags)>1)].sku"
    documentFile: documents/order.json
    tags: [everyday]
