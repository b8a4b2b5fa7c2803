module adapter

go 1.25.5

require github.com/oliveagle/jsonpath v0.1.4
