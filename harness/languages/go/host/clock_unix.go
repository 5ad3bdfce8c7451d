//go:build unix

package host

import (
	"syscall"
	"time"
)

var started = time.Now()

// clockSeconds counts from some moment in the past.
func clockSeconds() float64 {
	return time.Since(started).Seconds()
}

func processorSeconds() float64 {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return 0
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()).Seconds()
}
