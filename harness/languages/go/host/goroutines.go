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
	// Past this, writing down the stacks would take a share of the attempt's time.
	mostGoroutines = 1000
	mostPlaces     = 3
)

// Place is a line in one of the user's files.
type Place struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

// lookAtGoroutines says where the attempt is. It also ends a deadlock, which the runtime would do
// if it were not for the pulse.
func lookAtGoroutines() []Place {
	count := runtime.NumGoroutine()
	if count > mostGoroutines {
		return nil
	}
	dump := make([]byte, 64<<10+count<<11)
	size := runtime.Stack(dump, true)
	// The first is this one.
	_, stacks, _ := strings.Cut(string(dump[:size]), "\n\n")
	if size < len(dump) && !loaded.Timers && allAsleep(stacks) {
		fmt.Fprintf(realStderr, "fatal error: all goroutines are asleep - deadlock!\n\n%s", stacks)
		os.Exit(2)
	}
	return placesIn(stacks)
}

func allAsleep(stacks string) bool {
	asleep := regexp.MustCompile(`^goroutine \d+ \[(chan |select|sync\.|semacquire.*\nsync\.runtime_Sem)`)
	for _, stack := range strings.Split(stacks, "\n\n") {
		if stack != "" && !asleep.MatchString(stack) {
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
