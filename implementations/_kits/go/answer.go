package kit

import (
	"errors"
	"fmt"
	"reflect"
)

func (a Adapter[Compiled, Document, Result]) answer(asked request) (Outcome, *timing) {
	selector := asked.Selector.value
	if asked.Selector.altered {
		return NotRun("the selector has a lone surrogate, which UTF-8 cannot hold"), nil
	}
	if asked.Document.altered || escapesLoneSurrogate(asked.Document.value) {
		return NotRun("the document has a lone surrogate, which UTF-8 cannot hold"), nil
	}
	document, err := try(func() (Document, error) { return a.Parse(asked.Document.value) })
	if err != nil {
		return NotRun("the document cannot be parsed: " + messageOf(err)), nil
	}

	compiled, err := try(func() (Compiled, error) { return a.compile(selector) })
	if isPanic(err) {
		return failure("error", err), nil
	} else if err != nil {
		return failure("syntax-error", err), nil
	}

	outcome := a.evaluate(compiled, document)
	answered := outcome.Kind == "values" || outcome.Kind == "not-found" || outcome.Kind == "ambiguous"
	if asked.Bench == nil || !answered {
		return outcome, nil
	}
	// A call that panics when repeated has no time.
	times, _ := try(func() (*timing, error) { return a.time(*asked.Bench, selector, compiled, document), nil })
	return outcome, times
}

func (a Adapter[Compiled, Document, Result]) validate() error {
	if a.Parse == nil || a.Query == nil {
		return errors.New("the adapter must set Parse and Query")
	}
	if _, takesText := any("").(Compiled); a.Compile == nil && !takesText {
		return errors.New("the adapter must set Compile, or its Query must take the selector as a string")
	}
	return nil
}

func (a Adapter[Compiled, Document, Result]) compile(selector string) (Compiled, error) {
	if a.Compile == nil {
		return any(selector).(Compiled), nil
	}
	return a.Compile(selector)
}

func (a Adapter[Compiled, Document, Result]) evaluate(compiled Compiled, document Document) Outcome {
	result, err := try(func() (Result, error) { return a.Query(compiled, document) })
	switch {
	case err == nil:
		return a.describe(result, compiled, document)
	case a.signalsNoMatch(err):
		return Outcome{Kind: "not-found", Returned: "exception", Message: messageOf(err)}
	case a.Compile != nil:
		return failure("runtime-error", err)
	default:
		return failure("error", err)
	}
}

func (a Adapter[Compiled, Document, Result]) signalsNoMatch(err error) bool {
	signals, _ := try(func() (bool, error) { return a.NotFound != nil && !isPanic(err) && a.NotFound(err), nil })
	return signals
}

func (a Adapter[Compiled, Document, Result]) describe(result Result, compiled Compiled, document Document) Outcome {
	outcome, err := try(func() (Outcome, error) {
		if a.Reshape == nil {
			return asList(result)
		}
		return a.Reshape(result, compiled, document), nil
	})
	if err != nil {
		return failure("bad-output", err)
	}
	if a.Paths != nil && outcome.Kind == "values" {
		// Paths are an extra: when they fail or do not match, the values still stand.
		paths, _ := try(func() ([]any, error) { return a.Paths(result, compiled, document), nil })
		if len(paths) == reflect.ValueOf(outcome.Values).Len() {
			outcome.Paths = paths
		}
	}
	return outcome
}

func asList(result any) (Outcome, error) {
	list := reflect.ValueOf(result)
	if list.Kind() != reflect.Slice {
		return Outcome{}, fmt.Errorf("the result is not a list (%T)", result)
	}
	matches := make([]any, list.Len())
	for i := range matches {
		matches[i] = list.Index(i).Interface()
	}
	return Values(matches), nil
}

func failure(kind string, err error) Outcome {
	return Outcome{Kind: kind, Message: messageOf(err)}
}

// The library did return this error, even if wording it panics.
func messageOf(err error) string {
	message, panicked := try(func() (string, error) { return err.Error(), nil })
	if panicked != nil {
		return "it returned an error whose message cannot be shown"
	}
	return message
}

var errPanic = errors.New("panic")

// try turns a panic into an error. Go cannot recover from a stack overflow, which ends the process.
func try[T any](call func() (T, error)) (result T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: %v", errPanic, cause)
		}
	}()
	return call()
}

func isPanic(err error) bool {
	return errors.Is(err, errPanic)
}
