import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** As much of JSON as the harness speaks. The JDK has none of its own. */
final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Reads an object with no white space between its parts, whose whole numbers are ints. */
  static Fields parse(String text) {
    return (Fields) new Json(text).value();
  }

  /** Makes an object of names and values in turn. */
  static Fields object(Object... pairs) {
    Fields fields = new Fields();
    for (int index = 0; index < pairs.length; index += 2) {
      fields.put((String) pairs[index], pairs[index + 1]);
    }
    return fields;
  }

  static StringBuilder write(Object value, StringBuilder out) {
    if (value instanceof String string) {
      return quote(string, out);
    }
    String comma = "";
    if (value instanceof List<?> list) {
      out.append('[');
      for (Object item : list) {
        write(item, out.append(comma));
        comma = ",";
      }
      return out.append(']');
    }
    if (value instanceof Fields fields) {
      out.append('{');
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        write(field.getValue(), quote(field.getKey(), out.append(comma)).append(':'));
        comma = ",";
      }
      return out.append('}');
    }
    return value instanceof Integer number ? out.append((int) number) : out.append(value);
  }

  private static StringBuilder quote(String string, StringBuilder out) {
    out.append('"');
    for (char each : string.toCharArray()) {
      if (each < ' ' || each == '"' || each == '\\') {
        out.append("\\u").append(Integer.toHexString(0x10000 + each), 1, 5);
      } else {
        out.append(each);
      }
    }
    return out.append('"');
  }

  private Object value() {
    if (take('"')) {
      return string();
    }
    if (take('[')) {
      List<Object> list = new ArrayList<>();
      for (; !take(']'); take(',')) {
        list.add(value());
      }
      return list;
    }
    if (take('{')) {
      Fields fields = new Fields();
      for (; !take('}'); take(',')) {
        String name = (String) value();
        take(':');
        fields.put(name, value());
      }
      return fields;
    }
    return literal();
  }

  private Object literal() {
    int start = at;
    boolean whole = true;
    for (char next = text.charAt(at); next != ',' && next != ']' && next != '}'; ) {
      whole &= next == '-' || next >= '0' && next <= '9';
      next = text.charAt(++at);
    }
    if (whole) {
      return Integer.parseInt(text, start, at, 10);
    }
    char first = text.charAt(start);
    if (first == 't' || first == 'f') {
      return first == 't';
    }
    return first == 'n' ? null : Double.valueOf(text.substring(start, at));
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    while (!take('"')) {
      if (!take('\\')) {
        string.append(text.charAt(at++));
      } else if (take('u')) {
        string.append((char) Integer.parseInt(text, at, at + 4, 16));
        at += 4;
      } else {
        string.append("\"\\\b\f\n\r\t".charAt("\"\\bfnrt".indexOf(text.charAt(at++))));
      }
    }
    return string.toString();
  }

  private boolean take(char expected) {
    boolean found = text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** An object, whose reader knows the type of each field from the protocol. */
  @SuppressWarnings({"serial", "unchecked"})
  static final class Fields extends HashMap<String, Object> {
    <T> T at(String name) {
      return (T) get(name);
    }

    <T> T at(String name, T otherwise) {
      return (T) getOrDefault(name, otherwise);
    }
  }
}
