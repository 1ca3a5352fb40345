package dev.storekey.cli.json;

import java.util.List;

/** A JSON value. To compare two, compare their text: that also tells the order of keys apart. */
public sealed interface Json permits JsonObject, Json.Array, Json.Text, Json.Literal {
  record Array(List<? extends Json> items) implements Json {}

  record Text(String value) implements Json {}

  /** A number, boolean or null as it was spelt, since no numeric type holds both 1.10 and -0. */
  record Literal(String spelling) implements Json {}
}
