package dev.storekey.domain.access;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which apps a workspace lets act for its people, and what its owners have decided about some. */
public record AppRules(Mode mode, Map<ClientId, Decision> decisions) {
  public static final AppRules DEFAULT = new AppRules(Mode.ANY, Map.of());

  /** They are part of the account, which every check reads. */
  private static final int MAX_DECISIONS = 50;

  /** Which apps may connect. */
  public enum Mode implements Coded {
    ANY,
    APPROVED,
    NONE;

    public static Mode parse(String code) {
      return Coded.find(values(), code)
          .orElseThrow(() -> Refusal.invalid("apps", "must be any, approved or none"));
    }
  }

  /** What an owner has said of one app. */
  public enum Decision implements Coded {
    APPROVED,
    BLOCKED,
    UNDECIDED;

    public static Decision parse(String code) {
      return Coded.find(values(), code)
          .orElseThrow(() -> Refusal.invalid("decision", "must be approved, blocked or undecided"));
    }
  }

  public AppRules {
    decisions = Map.copyOf(decisions);
  }

  /** The reverse of {@link #text()}. */
  public static AppRules ofText(String text) {
    List<String> words = List.of(text.split(" ", -1));
    return new AppRules(
        Mode.parse(words.get(0)),
        words.stream()
            .skip(1)
            .collect(
                toMap(
                    word -> new ClientId(word.substring(1)),
                    word -> word.startsWith("+") ? Decision.APPROVED : Decision.BLOCKED)));
  }

  /**
   * As it is stored, such as {@code approved +one-app -another}. Equal rules have the same text.
   */
  public String text() {
    return mode.code()
        + decisions.entrySet().stream()
            .map(
                each ->
                    (each.getValue() == Decision.APPROVED ? " +" : " -") + each.getKey().value())
            .sorted()
            .collect(joining());
  }

  public Decision on(ClientId app) {
    return decisions.getOrDefault(app, Decision.UNDECIDED);
  }

  public AppRules deciding(ClientId app, Decision decision) {
    Map<ClientId, Decision> next = new HashMap<>(decisions);
    next.put(app, decision);
    next.remove(app, Decision.UNDECIDED);
    if (next.size() > MAX_DECISIONS) {
      throw Reason.QUOTA_EXCEEDED
          .because(
              "A workspace may approve or block "
                  + MAX_DECISIONS
                  + " apps. Clear some, or let in only those that are approved.")
          .with("quota", "app_decisions")
          .with("limit", (long) MAX_DECISIONS);
    }
    return new AppRules(mode, next);
  }

  /** Empty if the app may act in the workspace. */
  public Optional<Refusal> refusalOf(ClientId app) {
    Decision decision = on(app);
    if (mode == Mode.NONE) {
      return Optional.of(Reason.ACCESS_REVOKED.because("This workspace's rules allow no apps."));
    }
    if (decision == Decision.BLOCKED) {
      return Optional.of(
          Reason.ACCESS_REVOKED.because("An owner of this workspace has blocked this app."));
    }
    return mode == Mode.APPROVED && decision != Decision.APPROVED
        ? Optional.of(
            Reason.ACCESS_REVOKED.because(
                "This workspace allows only the apps that an owner has approved."))
        : Optional.empty();
  }
}
