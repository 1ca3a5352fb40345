package dev.storekey.adapters.web.console.page;

import dev.storekey.domain.session.Session;
import ua_parser.Parser;

/** Describes a session so that its owner can recognise it. */
public final class SessionWords {
  /** What the parser calls anything that it does not know. */
  private static final String UNKNOWN = "Other";

  /** It reads its patterns when a page first needs them, and not at start-up. */
  private static final Parser USER_AGENTS = new Parser();

  private SessionWords() {}

  /** The browser and system that last used it, such as "Firefox on Windows". */
  public static String deviceOf(Session session) {
    String userAgent = session.lastSeen().device().userAgent();
    String browser = USER_AGENTS.parseUserAgent(userAgent).family;
    String system = USER_AGENTS.parseOS(userAgent).family.replace("Mac OS X", "macOS");
    return (browser.equals(UNKNOWN) ? "An unknown app" : browser)
        + (system.equals(UNKNOWN) ? "" : " on " + system);
  }

  /** What it was opened for. */
  public static String useOf(Session session) {
    return switch (session.kind()) {
      case EDITOR -> "Console or API";
      case SPA -> "Your platform's app";
      case STORE -> "One shop only";
      case KEY -> "Console, by an API key";
    };
  }
}
