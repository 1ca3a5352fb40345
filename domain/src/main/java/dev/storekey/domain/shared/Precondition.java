package dev.storekey.domain.shared;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which versions of a thing a change may be made to, as in HTTP's {@code If-Match}. It keeps a
 * change from undoing another that its maker has not seen.
 *
 * @param versions empty for any
 */
public record Precondition(boolean mustExist, Set<String> versions) {
  public static final Precondition NONE = new Precondition(false, Set.of());
  public static final Precondition EXISTS = new Precondition(true, Set.of());

  /** A thing whose version follows from all that a change can set. */
  public interface Versioned {
    String version();

    /** What it is now, in words, such as {@code MERCH on eu.acme.test}. */
    String summary();
  }

  public Precondition {
    versions = Set.copyOf(versions);
  }

  public static Precondition oneOf(Collection<String> versions) {
    return new Precondition(true, Set.copyOf(versions));
  }

  /** The version of a thing that has these parts. */
  public static String versionOf(Object... parts) {
    return Sha256.hex(Stream.of(parts).map(String::valueOf).collect(joining("\n")), 12);
  }

  /**
   * {@code present} is null if there is no such thing. {@code name} is its kind, for the message.
   */
  public void require(String name, @Nullable Versioned present) {
    if (present == null && mustExist) {
      throw Reason.PRECONDITION_FAILED.because(
          "That " + name + " has been deleted since you read it, so nothing was saved.");
    }
    if (present != null && !versions.isEmpty() && !versions.contains(present.version())) {
      throw Reason.PRECONDITION_FAILED.because(
          "That "
              + name
              + " has been changed since you read it, so nothing was saved. It is now: "
              + present.summary()
              + ".");
    }
  }
}
