# What lint rules and overlays ask of an API description.
queries:
  - id: everyday_openapi_info
    title: The description's version
    selector: "$.info.version"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_contact
    title: The contact
    selector: "$.info.contact"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_extension
    title: An extension with a hyphen
    selector: "$.info['x-audience']"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_servers
    title: Every server's address
    selector: "$.servers[*].url"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_tags
    title: Every tag
    selector: "$.tags[*]"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_one_operation
    title: An operation by its path
    selector: '$.paths["/plants"].post.operationId'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_templated_path
    title: A path with braces
    selector: "$.paths['/plants/{id}'].get.operationId"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_status_code
    title: A response by its status code
    selector: '$.paths["/plants"].post.responses["400"].description'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_media_type
    title: A schema by its media type
    selector: '$.paths["/plants"].get.responses["200"].content["application/json"].schema'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_every_get
    title: Every GET operation
    selector: "$.paths.*.get.operationId"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_every_operation
    title: Every operation, by brackets
    selector: "$.paths[*][*].operationId"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_every_response
    title: Every response, by dots
    selector: "$.paths.*.*.responses.*.description"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_some_methods
    title: Operations of two methods
    selector: "$.paths[*]['get','post'].operationId"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_one_status_everywhere
    title: Every 200 response
    selector: "$.paths[*][*].responses['200'].description"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_every_parameter
    title: Every parameter's name
    selector: "$.paths.*.*.parameters[*].name"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_operation_tags
    title: Every operation's tags
    selector: "$.paths[*][*].tags[*]"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_schema_types
    title: The type of each schema
    selector: "$.components.schemas[*].type"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_required_names
    title: A schema's required members
    selector: "$.components.schemas.Plant.required[*]"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_property_types
    title: The type of each property
    selector: "$.components.schemas.*.properties.*.type"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_descent_ids
    title: Every operation id, at any depth
    selector: "$..operationId"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_descent_references
    title: Every reference
    selector: '$..["$ref"]'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_descent_below
    title: Every description below the paths
    selector: "$.paths..description"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_descent_then_wildcard
    title: Every parameter's place, at any depth
    selector: "$..parameters[*].in"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_descent_properties
    title: Every property, at any depth
    selector: "$..properties.*"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_parameter
    title: Query parameters
    selector: "$.paths.*.*.parameters[?@.in == 'query'].name"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_after_descent
    title: Header parameters, at any depth
    selector: "$..parameters[?(@.in=='header')].name"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_required
    title: Required parameters outside the path
    selector: "$..parameters[?@.required==true&&@.in!='path'].name"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_members
    title: Security schemes by type
    selector: '$.components.securitySchemes[?(@.type == "http")]'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_deprecated
    title: Deprecated operations
    selector: "$.paths.*[?(@.deprecated == true)].operationId"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_everywhere
    title: Integers, at any depth
    selector: '$..[?@.type == "integer"].format'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_undescribed
    title: Tags without a description
    selector: "$.tags[?!@.description].name"
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_url
    title: A server by its address
    selector: '$.servers[?(@.url=="http://localhost:8080")]'
    documentFile: documents/openapi.json
    tags: [everyday]

  - id: everyday_openapi_filter_search
    title: Servers without TLS
    selector: '$.servers[?search(@.url,"http:")].url'
    documentFile: documents/openapi.json
    tags: [everyday]
