package dev.storekey.cli.command;

import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.terminal.Printer;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.terminal.Streams;
import dev.storekey.cli.terminal.Terminal;
import dev.storekey.cli.time.Time;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of the program: the options that all commands share, its environment and its terminal.
 */
public final class Invocation {
  private final RootCommand options;
  private final Map<String, String> environment;
  private final Terminal terminal;
  private final Time time;
  private final Access access;
  private @Nullable StorekeyApi connected;

  public Invocation(
      RootCommand options,
      Map<String, String> environment,
      Streams streams,
      Time time,
      Redaction redaction) {
    this.options = options;
    this.environment = environment;
    this.terminal = new Terminal(streams, environment, redaction);
    this.time = time;
    this.access = new Access(options, environment, time, redaction);
  }

  public Terminal terminal() {
    return terminal;
  }

  Map<String, String> environment() {
    return environment;
  }

  Time time() {
    return time;
  }

  Access access() {
    return access;
  }

  StorekeyApi connect() {
    StorekeyApi api = access.connect();
    connected = api;
    if (options.apiKey().isPresent()) {
      note(
          "Warning: --api-key shows in shell history and process lists. Put a token in STOREKEY_TOKEN instead.");
    }
    return api;
  }

  /** Runs the command, and then warns if the token that it used is about to expire. */
  public ExitCode run(Action command) {
    ExitCode outcome = command.run(this);
    if (connected != null) {
      ExpiryWarning.about(connected, time.now()).ifPresent(this::note);
    }
    return outcome;
  }

  boolean wantsJson() {
    return options.json();
  }

  void note(String line) {
    terminal.err().line(line);
  }

  /** Prints a result in the form that was asked for. */
  void result(Json forScripts, Consumer<Printer> forPeople) {
    if (options.json()) {
      terminal.out().json(forScripts);
    } else {
      forPeople.accept(terminal.out());
    }
  }

  void saved(String verb, Snapshot saved) {
    String publishing =
        saved.publishStatus().map(status -> " Publishing: " + status + ".").orElse("");
    result(saved.reply(), out -> out.line(verb + " " + saved.name() + "." + publishing));
  }

  void noteIfAbsent(Snapshot snapshot) {
    if (snapshot.isAbsent()) {
      note("Nothing is saved for " + snapshot.target().name() + ", so it reads as the defaults.");
    }
  }
}
