package dev.storekey.domain.account;

import dev.storekey.domain.shared.Text;

/** A field of a shop's search index, which its settings can refer to. */
public record Field(String name, String type) {
  public Field {
    name = Text.name("fields.name", name);
    type = Text.name("fields.type", type);
  }
}
