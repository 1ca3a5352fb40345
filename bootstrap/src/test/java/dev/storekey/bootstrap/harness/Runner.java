package dev.storekey.bootstrap.harness;

/** A way to run a {@link Node}'s server. */
interface Runner {
  /** Returns once the server is listening. {@code command} is {@code dev} or {@code serve}. */
  void start(String command);

  /** The one line with which the server refuses to start. */
  String refusalToStart(String command);

  /** What {@code storekey doctor} prints, which must end with this exit code. */
  String diagnosis(int exitCode);

  /** What has been logged since the last start. */
  String log();

  void stop();
}
