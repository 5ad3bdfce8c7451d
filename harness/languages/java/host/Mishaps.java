import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Turns what went wrong in an attempt into plain data, at the lines of the user's files. */
final class Mishaps {
  private static final int LONGEST_TEXT = 300;
  private static final int MOST_PLACES = 3;

  /** The user's files, by the names under which they were compiled. */
  private static volatile Json.Fields files = Json.object();
  private static volatile String qualifier = "";

  private Mishaps() {}

  static void expect(Json.Fields code) {
    files = code.at("files");
    qualifier = code.at("qualifier");
  }

  static Json.Fields describe(Throwable caught) {
    Throwable thrown = caught;
    while (isWrapper(thrown) && thrown.getCause() != null) {
      thrown = thrown.getCause();
    }
    List<Json.Fields> places = placesIn(thrown.getStackTrace());
    if (thrown instanceof OutOfMemoryError) {
      return Json.object("type", "out-of-memory", "places", places);
    }
    boolean overflow = thrown instanceof StackOverflowError;
    return Json.object(
        "type", "threw", "text", textOf(thrown), "code", classOf(thrown),
        "overflow", overflow, "places", places);
  }

  static List<Json.Fields> placesIn(StackTraceElement[] stack) {
    List<Json.Fields> places = new ArrayList<>();
    for (StackTraceElement frame : stack) {
      String file = files.at(frame.getFileName());
      if (file != null && frame.getLineNumber() > 0 && places.size() < MOST_PLACES) {
        Json.Fields place = Json.object("file", file, "line", frame.getLineNumber());
        if (!places.contains(place)) {
          places.add(place);
        }
      }
    }
    return places;
  }

  /** Nothing can stop System.exit, but its caller can be written down for the harness to find. */
  static void watchForExit() {
    PrintStream errors = System.err;
    Runtime.getRuntime().addShutdownHook(new Thread() {
      @Override
      public void run() {
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
          if (List.of(stack).toString().contains("java.lang.Runtime.exit(")) {
            StringBuilder line = Json.write(placesIn(stack), new StringBuilder("\nexit at "));
            errors.writeBytes(line.append('\n').toString().getBytes(UTF_8));
            errors.flush();
          }
        }
      }
    });
  }

  static String classOf(Object value) {
    return value.getClass().getName().replaceFirst(".*[.$](?=\\D)", "");
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof InvocationTargetException
        || thrown instanceof ExceptionInInitializerError
        || thrown instanceof ExecutionException
        || thrown instanceof CompletionException;
  }

  private static String textOf(Throwable thrown) {
    String name = classOf(thrown);
    String message;
    try {
      message = thrown.getMessage();
    } catch (RuntimeException | StackOverflowError unreadable) {
      message = null;
    }
    String text = message == null ? name : name + ": " + message.split("\n", 2)[0];
    text = text.replace(qualifier, "");
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }
}
