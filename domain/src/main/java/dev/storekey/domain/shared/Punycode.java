package dev.storekey.domain.shared;

/**
 * Spells one label of a domain in ASCII. RFC 3492, section 6.3, whose names and constants these
 * are. The JDK has this only inside {@code java.net.IDN}, which changes the label first.
 */
final class Punycode {
  private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BASE = 36;
  private static final int T_MIN = 1;
  private static final int T_MAX = 26;
  private static final int SKEW = 38;
  private static final int DAMP = 700;
  private static final int INITIAL_BIAS = 72;
  private static final int INITIAL_N = 128;

  private Punycode() {}

  /** A label that is in ASCII already is returned as it is. */
  static String encode(String label) {
    StringBuilder out = new StringBuilder();
    label.codePoints().filter(c -> c < INITIAL_N).forEach(out::appendCodePoint);
    int basic = out.length();
    if (basic == label.length()) {
      return label;
    }
    out.append(basic > 0 ? "-" : "");
    int[] input = label.codePoints().toArray();
    int handled = basic;
    int n = INITIAL_N;
    int bias = INITIAL_BIAS;
    long delta = 0;
    for (int next : label.codePoints().filter(c -> c >= INITIAL_N).distinct().sorted().toArray()) {
      delta += (long) (next - n) * (handled + 1);
      for (int c : input) {
        if (c < next) {
          delta++;
        } else if (c == next) {
          appendNumber(out, delta, bias);
          bias = adapt(delta, handled + 1, handled == basic);
          delta = 0;
          handled++;
        }
      }
      delta++;
      n = next + 1;
    }
    return "xn--" + out;
  }

  private static void appendNumber(StringBuilder out, long number, int bias) {
    long q = number;
    for (int k = BASE; ; k += BASE) {
      int t = Math.max(T_MIN, Math.min(T_MAX, k - bias));
      if (q < t) {
        out.append(DIGITS.charAt((int) q));
        return;
      }
      out.append(DIGITS.charAt((int) (t + (q - t) % (BASE - t))));
      q = (q - t) / (BASE - t);
    }
  }

  private static int adapt(long change, int points, boolean first) {
    long delta = change / (first ? DAMP : 2);
    delta += delta / points;
    int k = 0;
    for (; delta > (BASE - T_MIN) * T_MAX / 2; k += BASE) {
      delta /= BASE - T_MIN;
    }
    return (int) (k + (BASE - T_MIN + 1) * delta / (delta + SKEW));
  }
}
