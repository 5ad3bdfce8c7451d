/** An entry and the input that it is timed on. */
final class TimingSlot {
  private final Entry entry;
  private final Input input;

  /** Keeping each copy stops the compiler from doing away with it. */
  private Object lastCopy;

  TimingSlot(Entry entry, Json.Fields testCase) throws ReflectiveOperationException {
    this.entry = entry;
    input = new Input(entry.nodeClass(), testCase);
  }

  Object cloneOnce() throws Throwable {
    lastCopy = entry.call(entry.open(), input.start());
    return lastCopy;
  }

  /** Reads the clock between batches, each of which at most doubles the clones made so far. */
  Json.Fields time(double seconds) throws Throwable {
    double wanted = seconds * 1e9;
    long clones = 0;
    long elapsed = 0;
    long start = System.nanoTime();
    for (long batch = 1; batch > 0; ) {
      repeat(batch);
      clones += batch;
      elapsed = System.nanoTime() - start;
      batch = (long) Math.min(clones, (wanted - elapsed) * clones / Math.max(elapsed, 1));
    }
    return Json.object("type", "timed", "nanoseconds", (double) elapsed / clones);
  }

  void repeat(long clones) throws Throwable {
    for (long done = 0; done < clones; done++) {
      cloneOnce();
    }
  }

  Json.Fields vet(Json.Fields testCase) throws Throwable {
    input.link(testCase.at("graph"));
    return input.report(Input.repeated(this::cloneOnce, testCase), testCase, true);
  }
}
