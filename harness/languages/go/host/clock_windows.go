package host

import (
	"syscall"
	"unsafe"
)

var (
	kernel32         = syscall.NewLazyDLL("kernel32.dll")
	counter          = kernel32.NewProc("QueryPerformanceCounter")
	counterFrequency = kernel32.NewProc("QueryPerformanceFrequency")
	countsPerSecond  = query(counterFrequency)
)

// clockSeconds counts from some moment in the past. It reads the performance counter, because
// time.Now moves on Windows only with the system's timer, every 0.5 to 16 ms.
func clockSeconds() float64 {
	return query(counter) / countsPerSecond
}

// query ignores errors: neither of its functions can fail since Windows XP.
func query(function *syscall.LazyProc) float64 {
	var count int64
	_, _, _ = function.Call(uintptr(unsafe.Pointer(&count)))
	return float64(count)
}

func processorSeconds() float64 {
	var created, exited, kernel, user syscall.Filetime
	process, err := syscall.GetCurrentProcess()
	if err != nil || syscall.GetProcessTimes(process, &created, &exited, &kernel, &user) != nil {
		return 0
	}
	return inSeconds(kernel) + inSeconds(user)
}

func inSeconds(span syscall.Filetime) float64 {
	return float64(uint64(span.HighDateTime)<<32|uint64(span.LowDateTime)) / 1e7
}
