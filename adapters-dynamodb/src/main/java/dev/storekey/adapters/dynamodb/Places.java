package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.Position;
import java.util.HexFormat;

/** Sort keys for lists in which the newest item comes first. */
final class Places {
  private Places() {}

  /** Text that sorts as the positions do: the highest rank first. */
  static String of(Position position) {
    return HexFormat.of().toHexDigits(Long.MAX_VALUE - position.rank()) + "#" + position.key();
  }
}
