package jsonpathcompare;

import java.util.regex.Pattern;

/** Error messages that are the same on every run. */
final class Messages {
  /** Some libraries quote the whole document. */
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_CAUSES = 4;
  /** The hash that Object.toString puts after a qualified class name. */
  private static final Pattern IDENTITY = Pattern.compile("(\\w\\.[A-Z][\\w$]*;?)@\\p{XDigit}{1,8}\\b");

  private Messages() {}

  /** The error's type and message, followed by those of its causes that add something. */
  static String of(Throwable error) {
    if (error instanceof StackOverflowError) {
      return "stack overflow";
    }
    try {
      return withCauses(error);
    } catch (RuntimeException | StackOverflowError unspeakable) {
      // The library did throw this error, even if wording it throws another.
      return error.getClass().getSimpleName() + ": its message cannot be shown";
    }
  }

  private static String withCauses(Throwable error) {
    String text = describe(error);
    Throwable cause = error.getCause();
    for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
      if (cause.getMessage() == null || !text.contains(cause.getMessage())) {
        text += "; caused by " + describe(cause);
      }
    }
    if (text.length() > MAX_LENGTH) {
      text = text.substring(0, MAX_LENGTH) + "…";
    }
    return IDENTITY.matcher(text).replaceAll("$1");
  }

  private static String describe(Throwable error) {
    if (error instanceof Rejection) {
      return error.getMessage();
    }
    String type = error.getClass().getSimpleName();
    return error.getMessage() == null ? type : type + ": " + error.getMessage();
  }
}
