import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Measures all that a clone allocates, and what of that its copy keeps alive. */
final class Scales {
  private static final int CLONES = 200;

  private Scales() {}

  static long heapBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  static Json.Fields weigh(Rig rig) throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Object[] copies = new Object[CLONES];
    // Linking the code allocates too, so that is got over with first.
    rig.repeat(CLONES);
    long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
    long liveBefore = liveBytes();
    for (int index = 0; index < CLONES; index++) {
      copies[index] = rig.cloneOnce();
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
