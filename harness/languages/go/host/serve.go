// Package host is linked with one attempt, and answers the harness's requests about it. It recovers
// from nothing: a panic in any goroutine ends the process, and the harness reads the runtime's report.
package host

import (
	"log"
	"os"
	"runtime"
	"runtime/debug"
)

var loaded code

// realStderr keeps the file that the runtime reports a panic to from being collected and closed.
var realStderr = os.Stderr

// This runs before the attempt's package is initialised, which makes that a part of loading.
func init() {
	os.Clearenv()
	debug.SetMaxStack(stackBytes)
	devNull, err := os.OpenFile(os.DevNull, os.O_RDWR, 0)
	if err != nil {
		log.New(realStderr, "", 0).Fatal(err)
	}
	go sendPulses(megabytesInUse())
	reply("ready", object{})

	load := receive()
	loaded = load.Code
	if load.OutputCap == 0 {
		os.Stdout = devNull
	}
	os.Stdin, os.Stderr = devNull, os.Stdout
	log.SetOutput(os.Stdout)
	// Two threads let goroutines race. With one, a clone is timed together with its collector.
	if loaded.Timing {
		runtime.GOMAXPROCS(1)
	} else {
		runtime.GOMAXPROCS(2)
	}
	setBusy(true)
}

// Serve answers requests until there are no more.
func Serve(entries Entries) {
	reply(entries.inspect())
	slots := map[int]*timingSlot{}
	for {
		setBusy(false)
		next := receive()
		setBusy(true)
		switch next.Type {
		case "call":
			callee := entries.find(next.Entry)
			for _, each := range next.Cases {
				callee.perform(callee.build(each), each, next.Brief, true)
			}
		case "trace":
			callee := entries.find(next.Entry)
			input := callee.build(next.Case)
			startRecording(callee.layout, input)
			callee.perform(input, next.Case, false, true)
		case "stage":
			slots[next.Slot] = stage(entries, next.Entry, next.Graph)
			reply("staged", object{})
		case "time":
			reply("timed", slots[next.Slot].time(next.Seconds))
		case "weigh":
			reply("weighed", slots[next.Slot].weigh())
		case "vet":
			slots[next.Slot].vet(next.Case)
		default:
			// A "clear" ends the process, since nothing else resets package-level variables.
			os.Exit(0)
		}
	}
}
