# What scripts and printer columns ask of cluster resources.
queries:
  - id: everyday_pods_kind
    title: The kind
    selector: "$.kind"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_first_name
    title: The first pod's name
    selector: "$.items[0].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_labels
    title: A pod's labels
    selector: "$.items[1].metadata.labels"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_dotted_label
    title: A label with dots and a slash
    selector: "$.items[0].metadata.labels['app.kubernetes.io/version']"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_first_image
    title: The first container's image
    selector: "$.items[0].spec.containers[0].image"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_deep_port
    title: A port, three indexes deep
    selector: "$.items[0].spec.containers[0].ports[1].containerPort"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_last_condition
    title: A pod's latest condition
    selector: "$.items[1].status.conditions[-1].type"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_last_by_slice
    title: The last pod, by a slice
    selector: "$.items[-1:].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_names
    title: Every pod's name
    selector: "$.items[*].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_addresses
    title: Every address, which a pending pod lacks
    selector: "$.items[*].status.podIP"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_images
    title: Every image
    selector: "$.items[*].spec.containers[*].image"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_ports
    title: Every port
    selector: "$.items[*].spec.containers[*].ports[*].containerPort"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_label_of_each
    title: A dotted label of every pod
    selector: '$.items[*].metadata.labels["app.kubernetes.io/version"]'
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_name_and_namespace
    title: Each pod's name and namespace
    selector: '$.items[*].metadata["name", "namespace"]'
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_descent_images
    title: Every image, at any depth
    selector: "$..image"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_descent_then_index
    title: Each pod's first container
    selector: "$..containers[0].name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_condition
    title: Whether a pod is ready
    selector: "$.items[0].status.conditions[?@.type == 'Ready'].status"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_condition_of_each
    title: Whether each pod is ready
    selector: "$.items[*].status.conditions[?(@.type == 'Ready')].status"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_phase
    title: Running pods
    selector: "$.items[?@.status.phase=='Running'].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_other_phase
    title: Pods that are not running
    selector: "$.items[?(@.status.phase!='Running')].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_label
    title: Pods by a label
    selector: '$.items[?@.metadata.labels.app == "web"].status.phase'
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_dotted_label
    title: Pods by a dotted label
    selector: '$.items[?(@.metadata.labels["app.kubernetes.io/version"] == "1.9")].metadata.name'
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_restarts
    title: Pods that restarted often
    selector: "$.items[?@.status.restarts > 3].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_scheduled
    title: Pods that have a node
    selector: "$.items[?(@.spec.nodeName)].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_twice
    title: A variable of a named container
    selector: '$.items[0].spec.containers[?@.name=="app"].env[?@.name=="MODE"].value'
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_then_index
    title: A named pod's first image
    selector: '$.items[?(@.metadata.name=="db-0")].spec.containers[0].image'
    documentFile: documents/pods.json
    tags: [everyday]

  - id: everyday_pods_filter_count
    title: Pods with a second container
    selector: "$.items[?(count(@.spec.containers[*])>1)].metadata.name"
    documentFile: documents/pods.json
    tags: [everyday]
