# What workflows, mocks and monitors ask of a message.
queries:
  - id: everyday_event_bucket
    title: The bucket's name
    selector: "$.detail.bucket.name"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_size
    title: The object's size
    selector: "$.detail.object.size"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_zero
    title: A count that is 0
    selector: "$.retries"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_false
    title: A flag that is false
    selector: "$.dryRun"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_hyphen
    title: A name with a hyphen
    selector: "$['detail-type']"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_at_sign
    title: A name that starts with @
    selector: '$["@timestamp"]'
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_header
    title: A header
    selector: "$.headers['Content-Type']"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_space
    title: A name with a space
    selector: "$.detail['file name']"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_all_headers
    title: Every header's value
    selector: "$.headers.*"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_first_record
    title: The first record's key
    selector: "$.Records[0].body.key"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_all_records
    title: Every record's key
    selector: "$.Records[*].body.key"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_first_error
    title: The first error's message
    selector: "$.errors[0].message"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_coordinate
    title: A coordinate in a list of pairs
    selector: "$.route[1][0]"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_column
    title: The second of each pair
    selector: "$.route[*][1]"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_first_three
    title: The first three samples
    selector: "$.latencies[0:3]"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_all_but_last
    title: All samples but the last
    selector: "$.latencies[:-1]"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_every_second
    title: Every second sample
    selector: "$.latencies[::2]"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_tag
    title: A tag's value by its key
    selector: "$.Records[0].Tags[?(@.Key == 'Team')].Value"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_event
    title: Records by their kind
    selector: "$.Records[?@.eventName == 'Put'].body.key"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_error
    title: An error by field and code
    selector: "$.errors[?(@.field=='size'&&@.code==413)].message"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_scalars
    title: The slow samples
    selector: "$.latencies[?@>100]"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_negative
    title: Readings above a negative number
    selector: "$.readings[?(@.value > -1)].sensor"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_date
    title: Readings since a date
    selector: "$.readings[?@.at>='2024-05-01'].sensor"
    documentFile: documents/event.json
    tags: [everyday]

  - id: everyday_event_filter_hyphen
    title: Readings by a member with a hyphen
    selector: '$.readings[?(@["unit-code"] == "C")].value'
    documentFile: documents/event.json
    tags: [everyday]
