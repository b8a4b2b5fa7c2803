package kit

import (
	"math"
	"runtime"
	"time"
)

type bench struct {
	WarmupMs float64 `json:"warmupMs"`
	SampleMs float64 `json:"sampleMs"`
	Samples  int     `json:"samples"`
}

type timing struct {
	CompileNs       []float64 `json:"compileNs,omitempty"`
	EvaluateNs      []float64 `json:"evaluateNs"`
	IncludesParsing bool      `json:"includesParsing,omitempty"`
}

// The library is called through a field, which the compiler cannot inline and so cannot drop.
func (a Adapter[Compiled, Document, Result]) time(plan bench, selector string, compiled Compiled, document Document) *timing {
	// By its type, since a parsed document may be a string too.
	_, takesText := any(&document).(*string)
	times := timing{IncludesParsing: takesText}
	if a.Compile != nil {
		times.CompileNs = plan.sample(func() { a.Compile(selector) })
	}
	times.EvaluateNs = plan.sample(func() { a.Query(compiled, document) })
	return &times
}

// sample gives the mean nanoseconds a call, for each sample, after a warm-up.
func (plan bench) sample(call func()) []float64 {
	// The garbage from parsing the document is not this step's to collect.
	runtime.GC()
	repeat(call, plan.WarmupMs)
	means := make([]float64, plan.Samples)
	for i := range means {
		means[i] = repeat(call, plan.SampleMs)
	}
	return means
}

// repeat calls for about ms, in batches that grow, so that reading the clock costs next to nothing.
func repeat(call func(), ms float64) float64 {
	start := time.Now()
	for calls, batch := 0.0, 1.0; ; {
		for range int(batch) {
			call()
		}
		calls += batch
		elapsed := float64(time.Since(start))
		left := ms*1e6 - elapsed
		if left <= 0 {
			return elapsed / calls
		}
		batch = min(calls, math.Ceil(left*calls/elapsed))
	}
}
