package dev.storekey.cli.sheet;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What is wrong with a file, by line. No message repeats a cell, since a key may be in any column.
 */
public final class Faults {
  private static final int SHOWN = 50;

  private final String file;
  private final SortedMap<Long, String> byLine = new TreeMap<>();

  public Faults(String file) {
    this.file = file;
  }

  /** Only the first fault of a line is kept. */
  public void add(long line, String cause) {
    byLine.putIfAbsent(line, cause);
  }

  /** For a fault after which nothing more can be read. */
  Failure fatal(long line, String cause) {
    add(line, cause);
    return failure("Nothing was imported.");
  }

  public boolean isEmpty() {
    return byLine.isEmpty();
  }

  public void throwIfAny(String consequence) {
    if (!isEmpty()) {
      throw failure(consequence);
    }
  }

  private Failure failure(String consequence) {
    List<String> lines = new ArrayList<>();
    byLine.entrySet().stream()
        .limit(SHOWN)
        .forEach(fault -> lines.add(file + ", line " + fault.getKey() + ": " + fault.getValue()));
    if (byLine.size() > SHOWN) {
      lines.add("And " + (byLine.size() - SHOWN) + " more lines.");
    }
    lines.add(consequence);
    return new Failure(ExitCode.BAD_USAGE, lines);
  }
}
