// The whole standard library, as the online judge gives it, for an attempt that needs the rest.
#include "prelude.hpp"

#if __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#else
#include <any>
#include <atomic>
#include <charconv>
#include <chrono>
#include <cinttypes>
#include <compare>
#include <complex>
#include <concepts>
#include <condition_variable>
#include <cstdarg>
#include <ctime>
#include <exception>
#include <fstream>
#include <future>
#include <mutex>
#include <random>
#include <regex>
#include <thread>
#include <typeinfo>
#include <valarray>
#include <variant>
#if __has_include(<format>)
#include <format>
#endif
#if __has_include(<print>)
#include <print>
#endif
#endif
