package dev.storekey.adapters.web.console.audit;

import dev.storekey.domain.shared.Text;

/**
 * A piece of a sentence. Text that people chose is always a piece of its own, which the page sets
 * apart, so that it cannot pass for Storekey's words.
 */
public record Word(Kind kind, String text) {

  /** Whose words they are. */
  public enum Kind {
    /** Storekey's own wording. */
    FIXED,
    /** Part of the event, and so covered by the chain. */
    RECORDED,
    /** A present name, for an event that was recorded with none. */
    LOOKED_UP
  }

  public Word {
    text = Text.withoutReordering(text);
  }

  static Word recorded(String text) {
    return new Word(Kind.RECORDED, text);
  }
}
