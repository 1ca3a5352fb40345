package dev.storekey.cli.json;

import java.util.List;

/** A JSON value. Compare values by their text, since {@code equals} ignores the order of keys. */
public sealed interface Json permits JsonObject, Json.Array, Json.Text, Json.Literal {
  record Array(List<? extends Json> items) implements Json {}

  record Text(String value) implements Json {}

  /** A number, boolean or null, kept as text because no numeric type preserves both 1.10 and -0. */
  record Literal(String spelling) implements Json {}
}
