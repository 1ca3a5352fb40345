package dev.storekey.adapters.web.console.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditTarget;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An audit event as a sentence: who, and what they did. */
public record EventRow(AuditEntry entry, List<Word> who, List<Word> did) {

  /** With only the names that the entry has. */
  public static EventRow of(AuditEntry entry) {
    return of(entry, DisplayNames.NONE, Optional.empty());
  }

  /**
   * With names that were looked up.
   *
   * @param present the names that the entry lacks
   * @param holder the address of the person whose token or app is the actor
   */
  static EventRow of(AuditEntry entry, DisplayNames present, Optional<String> holder) {
    Optional<Word> actor = nameOf(entry.names().actor(), present.actor());
    Optional<Word> target = nameOf(entry.names().target(), present.target());
    List<Word> did =
        Action.tryParse(entry.action())
            .flatMap(
                action ->
                    AuditTarget.parse(action, entry.target())
                        .map(parts -> new EventWords(entry, parts, actor, target).inWords(action)))
            .orElseGet(
                () ->
                    EventWords.words(
                        "did ",
                        Word.recorded(entry.action()),
                        " to ",
                        Word.recorded(entry.target())));
    return new EventRow(entry, whoIn(entry, actor, holder), did);
  }

  /** The event as it is stored, for whatever its sentence leaves out. */
  public String record() {
    return Text.withoutReordering(
        Stream.of(
                requireNonNullElse(entry.actorId(), entry.source()),
                entry.action(),
                entry.target(),
                entry.clientId(),
                entry.onBehalfOf() == null ? null : "for " + entry.onBehalfOf())
            .filter(Objects::nonNull)
            .collect(joining(" · ")));
  }

  public boolean hasLookedUpName() {
    return Stream.concat(who.stream(), did.stream())
        .anyMatch(word -> word.kind() == Word.Kind.LOOKED_UP);
  }

  private static Optional<Word> nameOf(@Nullable String recorded, @Nullable String present) {
    return Optional.ofNullable(recorded)
        .map(Word::recorded)
        .or(() -> Optional.ofNullable(present).map(name -> new Word(Word.Kind.LOOKED_UP, name)));
  }

  private static List<Word> whoIn(AuditEntry entry, Optional<Word> name, Optional<String> holder) {
    String actorId = entry.actorId();
    if (actorId == null) {
      return EventWords.words(
          Source.tryParse(entry.source())
              .<Object>map(EventRow::nameOf)
              .orElse(Word.recorded(entry.source())),
          name.map(key -> EventWords.words(", with the key ", key, ",")));
    }
    return ActorId.tryParse(actorId)
        .map(
            id ->
                switch (id.type()) {
                  case CONSOLE_USER -> EventWords.person("The person ", name, id.id());
                  case CLI_TOKEN ->
                      EventWords.words(
                          entry.clientId() == null || entry.onBehalfOf() == null
                              ? "The token "
                              : "The app ",
                          name.map(word -> EventWords.words(word, ", with the id ")),
                          Word.recorded(id.id()),
                          name.map(any -> ","),
                          holder.map(
                              address ->
                                  EventWords.words(
                                      " of ", new Word(Word.Kind.LOOKED_UP, address))));
                  case API_KEY ->
                      name.map(key -> EventWords.words("Somebody with the API key ", key))
                          .orElseGet(() -> EventWords.words("Somebody with an API key"));
                  case SHOPIFY_USER ->
                      EventWords.words("The Shopify user ", Word.recorded(id.id()));
                })
        .orElseGet(() -> EventWords.words(Word.recorded(actorId)));
  }

  private static String nameOf(Source source) {
    return switch (source) {
      case API -> "Somebody";
      case SERVICE -> "Your platform";
      case DIRECTORY -> "Your platform's directory";
      case EXPIRY -> "Storekey";
      case TRIGGER -> "A sign-up";
      case LEAK_REPORT -> "A report of a leak";
      case SCIM, PROVIDER -> "Your identity provider";
    };
  }
}
