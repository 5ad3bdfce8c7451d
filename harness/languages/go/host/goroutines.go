package host

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strconv"
	"strings"
)

const (
	// With more goroutines, reading their stacks would use up the attempt's time.
	mostGoroutines = 1000
	mostPlaces     = 3
)

// Place is a line in one of the user's files.
type Place struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

// inspectGoroutines gives the lines that the attempt is running. It ends the process on a deadlock,
// which the runtime cannot detect while the pulses' goroutine is alive.
func inspectGoroutines() []Place {
	count := runtime.NumGoroutine()
	if count > mostGoroutines {
		return nil
	}
	dump := make([]byte, 64<<10+count<<11)
	size := runtime.Stack(dump, true)
	// The first stack is this goroutine's own.
	_, stacks, _ := strings.Cut(string(dump[:size]), "\n\n")
	if size < len(dump) && !loaded.Timers && allBlocked(stacks) {
		fmt.Fprintf(realStderr, "fatal error: all goroutines are asleep - deadlock!\n\n%s", stacks)
		os.Exit(2)
	}
	return placesIn(stacks)
}

func allBlocked(stacks string) bool {
	blocked := regexp.MustCompile(`^goroutine \d+ \[(chan |select|sync\.|semacquire.*\nsync\.runtime_Sem)`)
	for _, stack := range strings.Split(stacks, "\n\n") {
		if stack != "" && !blocked.MatchString(stack) {
			return false
		}
	}
	return true
}

func placesIn(stacks string) (places []Place) {
	frame := regexp.MustCompile(`kata-source-(\d+)\.go:(\d+)`)
	for _, match := range frame.FindAllStringSubmatch(stacks, mostPlaces) {
		file, _ := strconv.Atoi(match[1])
		line, _ := strconv.Atoi(match[2])
		places = append(places, Place{loaded.Files[file], line})
	}
	return places
}
