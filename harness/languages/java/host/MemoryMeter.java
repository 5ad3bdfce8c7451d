import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Measures all that a clone allocates, and what of that its copy keeps alive. */
final class MemoryMeter {
  private static final int CLONES = 200;

  private MemoryMeter() {}

  static long heapBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  static Json.Fields weigh(TimingSlot slot) throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Object[] copies = new Object[CLONES];
    // The first calls also allocate to link the code, so they are not measured.
    slot.repeat(CLONES);
    long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
    long liveBefore = liveBytes();
    for (int index = 0; index < CLONES; index++) {
      copies[index] = slot.cloneOnce();
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - allocatedBefore;
    long retained = Math.max(0, liveBytes() - liveBefore);
    Reference.reachabilityFence(copies);
    return Json.object(
        "type", "weighed", "allocated", allocated / CLONES, "retained", retained / CLONES);
  }

  private static long liveBytes() {
    System.gc();
    return heapBytes();
  }
}
