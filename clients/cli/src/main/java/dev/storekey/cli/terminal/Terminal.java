package dev.storekey.cli.terminal;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The user's terminal. Results go to {@link #out()}. Notes, questions and errors go to {@link
 * #err()}, so that they stay out of piped output.
 */
public final class Terminal {
  private final Streams streams;
  private final Printer out;
  private final Printer err;

  public Terminal(Streams streams, Map<String, String> environment, Redaction redaction) {
    boolean colour =
        environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"));
    this.streams = streams;
    this.out =
        new Printer(
            streams.out(), redaction, colour && streams.terminals().contains(Streams.Name.OUT));
    this.err =
        new Printer(
            streams.err(), redaction, colour && streams.terminals().contains(Streams.Name.ERR));
  }

  public Printer out() {
    return out;
  }

  public Printer err() {
    return err;
  }

  /** The stream on which to prompt the user; empty if the command is not run interactively. */
  public Optional<Printer> screen() {
    Set<Streams.Name> terminals = streams.terminals();
    if (!terminals.contains(Streams.Name.IN)) {
      return Optional.empty();
    }
    if (terminals.contains(Streams.Name.ERR)) {
      return Optional.of(err);
    }
    return terminals.contains(Streams.Name.OUT) ? Optional.of(out) : Optional.empty();
  }

  /** Asks a yes/no question. Any answer but "y" or "yes", and the end of input, count as no. */
  public boolean agrees(Printer screen, String question) {
    screen.prompt(question + " [y/N] ");
    try {
      String answer = streams.in().readLine();
      return answer != null && answer.strip().matches("(?i)y|yes");
    } catch (IOException e) {
      return false;
    }
  }
}
