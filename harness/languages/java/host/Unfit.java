/** The file compiles, but has not the shape that a call needs. */
@SuppressWarnings("serial")
final class Unfit extends Exception {
  Unfit(String message) {
    super(message);
  }
}
