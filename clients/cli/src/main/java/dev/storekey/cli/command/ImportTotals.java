package dev.storekey.cli.command;

import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.sheet.Column;
import dev.storekey.cli.sheet.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an import has done so far, or would do. */
final class ImportTotals {
  private static final List<String> THINGS = List.of("account", "shop", "member", "invite", "key");
  private static final List<String> OUTCOMES = List.of("added", "present", "removed");

  private final Map<List<String>, Long> counts = new HashMap<>();
  private final Set<String> accountsSeen = new HashSet<>();
  private final List<JsonObject> invites = new ArrayList<>();
  private long mailed;

  /** Counts the server's report on a row. Returns the link, if the row made an invite. */
  Optional<String> add(Row row, JsonObject report) {
    Optional<String> link = Optional.empty();
    for (JsonObject result : report.objects("results").orElse(List.of())) {
      String thing = result.text("thing").orElse("");
      if (isNewIn(row, thing)) {
        counts.merge(List.of(thing, result.text("outcome").orElse("")), 1L, Long::sum);
      }
      mailed += result.isTrue("mailed") ? 1 : 0;
      link = result.text("url").isPresent() ? result.text("url") : link;
    }
    String email = row.get(Column.EMAIL).orElse("");
    link.ifPresent(
        url ->
            invites.add(
                JsonObject.empty()
                    .with("account_id", row.account())
                    .with("email", email)
                    .with("url", url)));
    return link;
  }

  /** {@code added} is the words for what is new. */
  List<String> lines(String added) {
    return THINGS.stream()
        .map(
            thing ->
                "%-9s %s %s, %s %s"
                        .formatted(
                            thing + "s:",
                            count(thing, "added"),
                            added,
                            count(thing, "present"),
                            thing.equals("invite") ? "used already" : "there already")
                    + (count(thing, "removed") == 0
                        ? ""
                        : ", "
                            + count(thing, "removed")
                            + " left out because they have been removed"))
        .toList();
  }

  long mailed() {
    return mailed;
  }

  JsonObject json() {
    JsonObject all = JsonObject.empty();
    for (String thing : THINGS) {
      JsonObject outcomes = JsonObject.empty();
      for (String outcome : OUTCOMES) {
        outcomes = outcomes.with(outcome, count(thing, outcome));
      }
      all = all.with(thing + "s", outcomes);
    }
    return all.with("mailed", mailed).with("links", new Json.Array(invites));
  }

  private long count(String thing, String outcome) {
    return counts.getOrDefault(List.of(thing, outcome), 0L);
  }

  /** A check reports on a person whom an earlier row has, too. The row that is kept lacks them. */
  private boolean isNewIn(Row row, String thing) {
    return switch (thing) {
      case "account" -> accountsSeen.add(row.account());
      case "member", "invite" -> row.get(Column.ROLE).isPresent();
      default -> true;
    };
  }
}
