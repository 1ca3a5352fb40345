package dev.storekey.domain.settings;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.shared.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who made a version, and when.
 *
 * @param source the tool that they say they used, such as {@code cli}
 */
public record Authorship(
    Author author, @Nullable String display, @Nullable String source, Instant at) {

  public Authorship {
    source = source == null ? null : Text.name("changeSource", source);
  }

  public static Authorship of(Actor actor, @Nullable String source, Instant now) {
    return new Authorship(actor.id(), actor.display().orElse(null), source, now);
  }
}
