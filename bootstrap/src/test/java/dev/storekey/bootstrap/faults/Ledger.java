package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * The acknowledged writes that no check shows: versions of settings, and events in the audit trail.
 */
final class Ledger {
  private record Save(String version, String mark) {}

  private final Merchant account;
  private final String owner;
  private final Queue<Save> saves = new ConcurrentLinkedQueue<>();
  private final Queue<String> events = new ConcurrentLinkedQueue<>();
  private String earlierHead;

  Ledger(Merchant account, String owner) {
    this.account = account;
    this.owner = owner;
  }

  void saved(String version, String mark) {
    saves.add(new Save(version, mark));
  }

  void happened(String action, String target) {
    events.add(action + " " + target);
  }

  /** Whether the chain is sound, and still holds the head that it had when this was last asked. */
  boolean chainIsIntact() {
    Reply verdict =
        account
            .sessionOf(owner)
            .get(AUDIT + "/verify" + (earlierHead == null ? "" : "?head=" + earlierHead))
            .is(200);
    earlierHead = verdict.text("head");
    return verdict.json().get("intact").booleanValue();
  }

  List<String> missing() {
    Client session = account.sessionOf(owner);
    Set<String> trail = trail(session);
    return Stream.concat(
            saves.stream()
                .filter(
                    save ->
                        !session
                            .get(account.settings() + "/versions/" + save.version())
                            .json()
                            .at("/settings/mark")
                            .asText()
                            .equals(save.mark()))
                .map(save -> "Missing from the history: " + save),
            events.stream()
                .filter(event -> !trail.contains(event))
                .map(event -> "Missing from the trail: " + event))
        .toList();
  }

  String summary() {
    return "%d saves and %d audit events found".formatted(saves.size(), events.size());
  }

  private static Set<String> trail(Client session) {
    Set<String> trail = new HashSet<>();
    for (String query = ""; query != null; ) {
      JsonNode page = session.get(AUDIT + "?limit=1000" + query).is(200).json();
      page.get("events")
          .forEach(
              event ->
                  trail.add(event.get("action").asText() + " " + event.get("target").asText()));
      query =
          page.get("next_cursor").isNull() ? null : "&cursor=" + page.get("next_cursor").asText();
    }
    return trail;
  }
}
