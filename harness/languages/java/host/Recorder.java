import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;

/** Answers each probe with what has changed, as harness/runner/probes.ts describes. */
final class Recorder implements ObjIntConsumer<Object[]> {
  private static final int HOST_SITE = -1;
  private static final int MOST_ITEMS = 1024;

  private final Channel channel;
  private final NodeClass nodeClass;
  private final Map<Object, Integer> ids = new IdentityHashMap<>();
  private final List<Object> watched = new ArrayList<>();
  /** What each of those held when it was last sent. */
  private final List<Object[]> contents = new ArrayList<>();
  /**
   * Silences the probes in one of the user's own collections while that is read. It stays set if
   * the stack overflows in a probe, since that probe's changes are lost.
   */
  private boolean busy;

  private Recorder(Channel channel, NodeClass nodeClass) {
    this.channel = channel;
    this.nodeClass = nodeClass;
  }

  /** Clones an input with the attempt's probes switched on. */
  static List<Object> record(Channel channel, ClassLoader attempt, Entry entry, Input input)
      throws Throwable {
    Object instance = entry.open();
    Field listener = attempt.loadClass("katatrace.Probe").getField("recorder");
    Recorder recorder = new Recorder(channel, entry.nodeClass());
    recorder.accept(input.nodes().toArray(), HOST_SITE);
    listener.set(null, recorder);
    try {
      return Arrays.asList(entry.call(instance, input.start()));
    } catch (NullPointerException thrown) {
      throw withoutProbes(thrown);
    } finally {
      listener.set(null, null);
      recorder.accept(new Object[0], HOST_SITE);
    }
  }

  /** The JVM's account of a null pointer would name the probe that the null came through. */
  private static Throwable withoutProbes(NullPointerException thrown) {
    if (thrown.getMessage() == null) {
      return thrown;
    }
    Throwable plain =
        new NullPointerException(thrown.getMessage().replaceFirst(" because .*katatrace.*", ""));
    plain.setStackTrace(thrown.getStackTrace());
    return plain;
  }

  @Override
  public synchronized void accept(Object[] given, int site) {
    if (busy) {
      return;
    }
    busy = true;
    Json.Fields probe = Json.object("type", "probe", "site", site, "values", new ArrayList<>(),
        "changes", List.of(), "thread", System.identityHashCode(Thread.currentThread()));
    try {
      for (Object value : given) {
        probe.<List<Object>>at("values").add(isTable(value) ? idOf(value) : plain(value));
      }
      probe.put("changes", changes());
    } catch (IllegalAccessException unreadable) {
      throw new IllegalStateException(unreadable);
    }
    channel.send(probe);
    busy = false;
  }

  /** Telling of one object may add others to those that are watched. */
  private List<Json.Fields> changes() throws IllegalAccessException {
    List<Json.Fields> changes = new ArrayList<>();
    for (int id = 0; id < watched.size(); id++) {
      Object[] now = contentsOf(watched.get(id));
      if (!isSame(now, contents.set(id, now))) {
        changes.add(stateOf(id, now));
      }
    }
    return changes;
  }

  /** A node's value and list, a map's keys and values in turn, or another table's items. */
  private Object[] contentsOf(Object holder) throws IllegalAccessException {
    if (nodeClass.has(holder)) {
      return new Object[] {nodeClass.valueOf(holder), nodeClass.neighborsOf(holder)};
    }
    if (holder.getClass().isArray()) {
      Object[] items = new Object[Math.min(Array.getLength(holder), MOST_ITEMS)];
      for (int at = 0; at < items.length; at++) {
        items[at] = Array.get(holder, at);
      }
      return items;
    }
    try {
      if (holder instanceof Map<?, ?> map) {
        List<Object> both = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          both.add(entry.getKey());
          both.add(entry.getValue());
        }
        return both.toArray();
      }
      Object[] items = ((Collection<?>) holder).toArray();
      boolean isLong = items.length > MOST_ITEMS && !(holder instanceof Set);
      return isLong ? Arrays.copyOf(items, MOST_ITEMS) : items;
    } catch (RuntimeException staleView) {
      Object[] before = ids.containsKey(holder) ? contents.get(ids.get(holder)) : null;
      return before == null ? new Object[0] : before;
    }
  }

  private Json.Fields stateOf(int id, Object[] now) throws IllegalAccessException {
    Object holder = watched.get(id);
    if (nodeClass.has(holder)) {
      Object value = now[0] instanceof Integer || now[0] instanceof Long ? now[0] : words(now[0]);
      Object list = now[1] instanceof List ? idOf(now[1]) : words(now[1]);
      return Json.object("id", id, "kind", "node", "value", value, "list", list);
    }
    boolean isMap = holder instanceof Map;
    List<Object> items = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    for (int at = 0; at < now.length; at++) {
      items.add(plain(firstNodeIn(now[at])));
      if (isMap) {
        values.add(plain(now[++at]));
      }
    }
    return isMap
        ? Json.object("id", id, "kind", "map", "items", items, "values", values)
        : Json.object("id", id, "kind", holder instanceof Set ? "set" : "list", "items", items);
  }

  /** A queue's item is often a node together with its copy. Anything else stands for itself. */
  private Object firstNodeIn(Object item) throws IllegalAccessException {
    if (item == null || nodeClass.has(item) || isScalar(item)) {
      return item;
    }
    List<Object> parts = new ArrayList<>();
    if (isTable(item)) {
      parts.addAll(Arrays.asList(contentsOf(item)));
    } else if (item instanceof Map.Entry<?, ?> entry) {
      parts.addAll(Arrays.asList(entry.getKey(), entry.getValue()));
    } else {
      for (Field field : item.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          parts.add(field.get(item));
        }
      }
    }
    for (Object part : parts) {
      if (nodeClass.has(part)) {
        return part;
      }
    }
    return item;
  }

  private Object plain(Object value) {
    return nodeClass.has(value) ? idOf(value) : words(value);
  }

  private Integer idOf(Object holder) {
    if (ids.putIfAbsent(holder, watched.size()) == null) {
      watched.add(holder);
      contents.add(null);
    }
    return ids.get(holder);
  }

  private static String words(Object value) {
    if (value instanceof String || value instanceof Character) {
      return "\"" + value + "\"";
    }
    if (value != null && value.getClass().isHidden()) {
      return "a function";
    }
    return isScalar(value) ? value.toString() : Observer.describe(value);
  }

  private static boolean isSame(Object[] now, Object[] before) {
    boolean same = before != null && now.length == before.length;
    for (int at = 0; same && at < now.length; at++) {
      same = now[at] == before[at] || isScalar(now[at]) && now[at].equals(before[at]);
    }
    return same;
  }

  private static boolean isScalar(Object value) {
    return value instanceof Number || value instanceof Boolean || value instanceof String
        || value instanceof Character;
  }

  private static boolean isTable(Object value) {
    return value instanceof Collection || value instanceof Map
        || value != null && value.getClass().isArray();
  }
}
