import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Answers the harness's requests. It is given its memory limit in MB, and its stack in kB. */
final class Host extends Thread {
  private final Channel channel = new Channel();
  private final Pulse pulse;
  private final Map<Integer, TimingSlot> slots = new HashMap<>();
  private final Properties properties = (Properties) System.getProperties().clone();
  private Attempt attempt;

  private Host(double memoryLimit, long stackKilobytes) {
    super(new ThreadGroup("attempt"), null, "main", stackKilobytes << 10);
    pulse = new Pulse(channel, this, memoryLimit);
  }

  public static void main(String[] args) {
    Host host = new Host(Double.parseDouble(args[0]), Long.parseLong(args[1]));
    Mishaps.watchForExit();
    host.pulse.start();
    host.start();
  }

  @Override
  public void run() {
    channel.reply(Json.object("type", "ready"));
    try {
      while (true) {
        pulse.pause();
        serve(channel.receive());
      }
    } catch (IOException closed) {
      Channel.quit();
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private void serve(Json.Fields request) {
    try {
      if (request.at("type").equals("call")) {
        call(request);
      } else {
        pulse.begin();
        channel.reply(answer(request));
      }
    } catch (Throwable thrown) {
      if (thrown instanceof OutOfMemoryError) {
        attempt = null;
      }
      channel.reply(Mishaps.describe(thrown));
    }
  }

  private void call(Json.Fields request) throws Throwable {
    Entry entry = attempt.entry(request.at("entry"));
    for (Json.Fields testCase : request.<List<Json.Fields>>at("cases")) {
      pulse.begin();
      Input input = new Input(entry.nodeClass(), testCase);
      List<Object> results = input.cloneWith(entry, testCase);
      pulse.checkMemory();
      channel.reply(input.report(results, testCase, request.at("brief")));
    }
  }

  private Json.Fields answer(Json.Fields request) throws Throwable {
    Integer slot = request.at("slot");
    switch (request.<String>at("type")) {
      case "load":
        channel.redirectStandardStreams(request.at("outputCap"));
        Mishaps.expect(request.at("code"));
        attempt = new Attempt(request.at("code"));
        return attempt.load();
      case "trace":
        return trace(attempt.entry(request.at("entry")), request.at("case"));
      case "clear":
        return clear(request.at("next"));
      case "stage":
        String name = request.at("entry");
        Entry entry = name == null ? Floor.entryFor(request.at("graph")) : attempt.entry(name);
        slots.put(slot, new TimingSlot(entry, request));
        return Json.object("type", "staged");
      case "time":
        return slots.get(slot).time(request.<Number>at("seconds").doubleValue());
      case "weigh":
        return MemoryMeter.weigh(slots.get(slot));
      case "vet":
        return slots.get(slot).vet(request.at("case"));
      default:
        throw new UnsupportedOperationException(request.<String>at("type"));
    }
  }

  private Json.Fields trace(Entry entry, Json.Fields testCase) throws Throwable {
    Input input = new Input(entry.nodeClass(), testCase);
    return input.report(Recorder.record(channel, attempt, entry, input), testCase, false);
  }

  /** Keeps the process only for the same attempt, since the JDK's global state cannot be reset. */
  private Json.Fields clear(String next) {
    boolean untouched = getThreadGroup().activeCount() == 1
        && new File(".").list().length == 0
        && System.getProperties().entrySet().containsAll(properties.entrySet());
    if (!untouched || !next.equals("same")) {
      Channel.quit();
    }
    System.setProperties((Properties) properties.clone());
    Thread.interrupted();
    attempt = null;
    slots.clear();
    return Json.object("type", "ready");
  }
}
