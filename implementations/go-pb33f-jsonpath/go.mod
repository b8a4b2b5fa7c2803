module adapter

go 1.24

require (
	github.com/pb33f/go-yaml v0.1.0
	github.com/pb33f/jsonpath v0.8.5
)
