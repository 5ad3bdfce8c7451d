import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Reports time and memory while a request is worked on. A failed report ends the process. */
final class Pulse extends Thread {
  private static final long BEAT_NANOSECONDS = 20_000_000;
  private static final double MEGABYTE = 1 << 20;

  /** Reading a stack stops its thread, so that is left for a call that has run this long. */
  private static final int BEATS_BEFORE_PLACES = 3;

  /** The JVM collects by itself before garbage takes the heap this far past the limit. */
  private static final int MOST_SURPLUS_MEGABYTES = 96;

  private final Channel channel;
  private final Thread worker;
  private final double memoryLimit;
  private final double idleMegabytes = heapMegabytes();
  private volatile boolean busy;
  private volatile int beatsInCall;
  private double collectAt;

  Pulse(Channel channel, Thread worker, double memoryLimit) {
    this.channel = channel;
    this.worker = worker;
    this.memoryLimit = memoryLimit;
    collectAt = memoryLimit;
    setDaemon(true);
  }

  void begin() {
    beatsInCall = 0;
    busy = true;
  }

  void pause() {
    busy = false;
  }

  @Override
  public void run() {
    Duration last = null;
    while (true) {
      Thread.interrupted();
      LockSupport.parkNanos(BEAT_NANOSECONDS);
      try {
        last = busy ? beat(last) : null;
      } catch (OutOfMemoryError full) {
        // The attempt is about to get the same error, which is reported.
      }
    }
  }

  /** A call may take too much memory, and return, between two beats. */
  synchronized void checkMemory() {
    if (heapMegabytes() - idleMegabytes > collectAt) {
      channel.send(Json.object("type", "pulse", "seconds", 0, "megabytes", inUse()));
    }
  }

  private synchronized Duration beat(Duration last) {
    Duration now = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    double seconds = last == null ? 0 : now.minus(last).toNanos() / 1e9;
    Json.Fields pulse = Json.object("type", "pulse", "seconds", seconds, "megabytes", inUse());
    if (++beatsInCall > BEATS_BEFORE_PLACES) {
      pulse.put("places", Mishaps.placesIn(worker.getStackTrace()));
    }
    channel.send(pulse);
    return now;
  }

  /** Collects garbage first when the heap is past the limit, so that only live objects count. */
  private double inUse() {
    double used = heapMegabytes() - idleMegabytes;
    if (used > collectAt && used < collectAt + MOST_SURPLUS_MEGABYTES) {
      System.gc();
      used = heapMegabytes() - idleMegabytes;
      collectAt = Math.max(memoryLimit, 1.25 * used);
    }
    return used;
  }

  private static double heapMegabytes() {
    return MemoryMeter.heapBytes() / MEGABYTE;
  }
}
