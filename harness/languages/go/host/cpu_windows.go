package host

import "syscall"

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
