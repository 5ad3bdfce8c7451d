package host

import (
	"runtime/metrics"
	"sync/atomic"
	"time"
)

const pulsePeriod = 20 * time.Millisecond

// Reading the stacks pauses the attempt, so it is done only every so many pulses of one call.
const pulsesPerInspection = 4

var (
	busy atomic.Bool
	// calls changes with each request and each call, so that old places are not reported.
	calls atomic.Int64
	wake  = make(chan struct{}, 1)
)

func setBusy(now bool) {
	calls.Add(1)
	busy.Store(now)
	if now {
		select {
		case wake <- struct{}{}:
		default:
		}
	}
}

// sendPulses reports time and memory while a request is worked on. An idle host sends none.
func sendPulses(idleMegabytes float64) {
	lastSeconds := processorSeconds()
	var lastCall, age int64
	var places []Place
	for range wake {
		for time.Sleep(pulsePeriod); busy.Load(); time.Sleep(pulsePeriod) {
			if call := calls.Load(); call != lastCall {
				lastCall, age, places = call, 0, nil
			}
			if age++; age%pulsesPerInspection == 0 {
				places = inspectGoroutines()
			}
			seconds := processorSeconds() - lastSeconds
			lastSeconds += seconds
			pulse := object{"seconds": seconds, "megabytes": megabytesInUse() - idleMegabytes}
			if places != nil {
				pulse["places"] = places
			}
			reply("pulse", pulse)
		}
		lastSeconds = processorSeconds()
	}
}

func megabytesInUse() float64 {
	samples := []metrics.Sample{
		{Name: "/memory/classes/total:bytes"},
		{Name: "/memory/classes/heap/released:bytes"},
		{Name: "/memory/classes/heap/free:bytes"},
	}
	metrics.Read(samples)
	return float64(samples[0].Value.Uint64()-samples[1].Value.Uint64()-samples[2].Value.Uint64()) / (1 << 20)
}
