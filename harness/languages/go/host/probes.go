package host

import (
	"runtime"
	"strings"
)

// Note is a probe in an attempt's code. It reports the variables at these addresses.
func Note(site int, addresses ...any) {
	if recording != nil {
		recording.report(site, addresses)
	}
}

// Pass reports a value and gives it on.
func Pass[T any](site int, value T) T {
	Note(site, &value)
	return value
}

// Refer reports a variable and gives its address on.
func Refer[T any](site int, address *T) *T {
	Note(site, address)
	return address
}

// Leave reports that a function returns, or that a panic leaves it. A deferred function calls it.
func Leave(returning, panicking int, result ...any) {
	if recording != nil && isDeferredByPanic() {
		Note(panicking)
	} else {
		Note(returning, result...)
	}
}

// isDeferredByPanic looks at what has called Leave's caller, since recover would end the panic.
func isDeferredByPanic() bool {
	const framesToDeferred, mostRuntimeFrames = 4, 4
	callers := make([]uintptr, mostRuntimeFrames)
	frames := runtime.CallersFrames(callers[:runtime.Callers(framesToDeferred, callers)])
	for {
		frame, _ := frames.Next()
		if frame.Function == "runtime.gopanic" || !strings.HasPrefix(frame.Function, "runtime.") {
			return frame.Function == "runtime.gopanic"
		}
	}
}
