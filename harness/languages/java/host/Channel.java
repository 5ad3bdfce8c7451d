import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams, kept for the harness. If either closes, the harness has gone. */
final class Channel {
  private static final int MOST_BYTES_PER_CHARACTER = 3;

  private final BufferedReader requests =
      new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8));
  private final OutputStream replies = new FileOutputStream(FileDescriptor.out);
  private long cap;
  private long bytesLeft;

  static void quit() {
    Runtime.getRuntime().halt(0);
  }

  Json.Fields receive() throws IOException {
    String line = requests.readLine();
    if (line == null) {
      quit();
    }
    return Json.parse(line);
  }

  /** Sends a request's answer, and resets the cap on output for the next call. */
  void reply(Json.Fields reply) {
    send(reply);
    bytesLeft = cap;
  }

  void send(Json.Fields message) {
    byte[] line =
        Json.write(message, new StringBuilder("\036")).append('\n').toString().getBytes(UTF_8);
    emit(line, 0, line.length);
  }

  /** Gives an attempt an empty input, and an output that drops what is well past the cap. */
  void redirectStandardStreams(int characters) {
    cap = MOST_BYTES_PER_CHARACTER * (characters + 1L);
    bytesLeft = cap;
    PrintStream printed = new PrintStream(new Capped(), true, UTF_8) {
      @Override
      public void close() {
        flush();
      }
    };
    System.setIn(InputStream.nullInputStream());
    System.setOut(printed);
    System.setErr(printed);
  }

  private synchronized void emit(byte[] bytes, int offset, int length) {
    try {
      replies.write(bytes, offset, length);
    } catch (IOException closed) {
      quit();
    }
  }

  private final class Capped extends OutputStream {
    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      int kept = (int) Math.min(length, bytesLeft);
      if (kept > 0) {
        bytesLeft -= kept;
        emit(bytes, offset, kept);
      }
    }
  }
}
