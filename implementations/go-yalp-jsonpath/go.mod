module adapter

go 1.23

require github.com/yalp/jsonpath v0.0.0-20180802001716-5cc68e5049a0
