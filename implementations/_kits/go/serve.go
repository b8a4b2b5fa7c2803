package kit

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
)

var replies = takeStdout()

type handshake struct {
	Protocol int      `json:"protocol"`
	Version  string   `json:"version"`
	Runtime  string   `json:"runtime"`
	Mode     string   `json:"mode,omitempty"`
	Features []string `json:"features"`
}

type request struct {
	ID       int64  `json:"id"`
	Selector text   `json:"selector"`
	Document text   `json:"document"`
	Bench    *bench `json:"bench"`
}

type reply struct {
	ID int64 `json:"id"`
	Outcome
	Timing *timing `json:"timing,omitempty"`
}

// Serve answers requests until standard input ends.
func Serve[Compiled, Document, Result any](plain Adapter[Compiled, Document, Result]) {
	mode := os.Getenv("JSONPATH_COMPARE_MODE")
	adapter, err := plain.inMode(mode)
	must(err)
	must(adapter.validate())
	version, err := libraryVersion()
	must(err)
	limitMemory()

	// The encoder writes a line at once or not at all, and sorts the members of a map.
	output := json.NewEncoder(replies)
	output.SetEscapeHTML(false)
	toolchain := "Go " + strings.TrimPrefix(runtime.Version(), "go")
	must(output.Encode(handshake{1, version, toolchain, mode, []string{"bench"}}))

	input := bufio.NewReaderSize(os.Stdin, 1<<16)
	for {
		line, readErr := input.ReadBytes('\n')
		if len(bytes.TrimSpace(line)) > 0 {
			var asked request
			must(json.Unmarshal(line, &asked))
			outcome, times := adapter.answer(asked)
			must(write(output, reply{asked.ID, outcome, times}))
		}
		if readErr == io.EOF {
			return
		}
		must(readErr)
	}
}

func write(output *json.Encoder, answer reply) error {
	_, err := try(func() (any, error) { return nil, output.Encode(answer) })
	if err == nil {
		return nil
	}
	return output.Encode(reply{ID: answer.ID, Outcome: failure("bad-output", err)})
}

// takeStdout keeps standard output for the replies, and sends the library's printing to standard error.
func takeStdout() *os.File {
	stdout := os.Stdout
	os.Stdout = os.Stderr
	return stdout
}

func must(err error) {
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
