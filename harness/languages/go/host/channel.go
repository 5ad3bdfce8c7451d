package host

import (
	"encoding/json"
	"os"
)

const replyMark = 0x1e

// request has the fields of every kind of request.
type request struct {
	Type      string
	Code      code
	OutputCap int
	Entry     string
	Cases     []testCase
	Brief     bool
	Case      testCase
	Graph     [][]int
	Slot      int
	Seconds   float64
}

// code is what the harness knows of the program that this host is part of.
type code struct {
	// Files holds the paths of the user's files, which the program knows by number.
	Files []string
	// Judged holds the entries that must be fit to call.
	Judged []struct {
		Name  string
		Place Place
	}
	// Timers says whether anything but a goroutine could wake a goroutine.
	Timers bool
	// Timing says whether the program is to be timed.
	Timing bool
}

type object = map[string]any

var (
	requests = json.NewDecoder(os.Stdin)
	// A file takes one write at a time, so neither a pulse nor printing can split a reply.
	replies = os.Stdout
)

func receive() (next request) {
	if requests.Decode(&next) != nil {
		os.Exit(0)
	}
	return next
}

func reply(kind string, fields object) {
	fields["type"] = kind
	line, err := json.Marshal(fields)
	if err != nil {
		panic(err)
	}
	if _, err := replies.Write(append(append([]byte{replyMark}, line...), '\n')); err != nil {
		os.Exit(0)
	}
}
