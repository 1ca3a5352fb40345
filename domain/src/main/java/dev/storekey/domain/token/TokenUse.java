package dev.storekey.domain.token;

import dev.storekey.domain.access.Observed;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a token was seen to do that its record does not show yet.
 *
 * @param at when it was used; null if the recorded last use is recent enough
 */
public record TokenUse(@Nullable Instant at, Observed observed) {

  /** Both uses. It equals this one if the other adds nothing but a later time. */
  public TokenUse plus(TokenUse more) {
    return new TokenUse(at == null ? more.at : at, observed.plus(more.observed));
  }
}
