package dev.storekey.adapters.web.console.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.DisplayNames;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recorded text is shown here in [brackets], and a name that was looked up in {braces}. */
class EventRowTest {
  private static AuditEntry entry(String actor, String action, String target, DisplayNames names) {
    return new AuditEntry(
        1, Instant.EPOCH, "service", actor, null, action, target, "", names, null);
  }

  private static String sentence(EventRow row) {
    return text(row.who()) + " " + text(row.did());
  }

  private static String text(List<Word> words) {
    return words.stream()
        .map(
            word ->
                switch (word.kind()) {
                  case FIXED -> word.text();
                  case RECORDED -> "[" + word.text() + "]";
                  case LOOKED_UP -> "{" + word.text() + "}";
                })
        .collect(joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      member.added;   user:a|b MERCH ACTIVE on a.test b.test; bob; added [bob] as [merch] on [a.test, b.test]
      member.added;   user:ada OWNER ACTIVE;                  ada; joined as [owner]
      member.changed; user:bob reader PENDING on *;              ; set the person [bob] to [reader] on all shops, pending
      member.removed; user:ada;                               ada; left this workspace
      session.ended;  0123abcd;                               ada; signed out of a session
      session.ended;  0123abcd;                               bob; ended a session of [bob]
      token.rotated;  aaaaaaaaaaaa to bbbbbbbbbbbb;           ci;  rotated the token [ci]
      token.created;  aaaaaaaaaaaa;                              ; created the token [aaaaaaaaaaaa]
      token.created;  aaaaaaaaaaaa for service:1;             ci;  created the token [ci] for a service account
      device.denied;  a\u2069\u202Eb from ::1;                   ; denied the terminal [ab] at [::1]
      settings.saved; a.test theme:7 v3;                         ; saved the staged settings for theme [7] of [a.test], as version [3]
      settings.saved; no such form;                              ; did [settings.saved] to [no such form]
      of.a_later_one; x;                                         ; did [of.a_later_one] to [x]
      """)
  void anEventIsASentence(String action, String target, String name, String did) {
    AuditEntry entry = entry("user:ada", action, target, new DisplayNames("ada", name));

    assertThat(sentence(EventRow.of(entry))).isEqualTo("[ada] " + did);
  }

  @Test
  void aTokenThatIsNamedLikeAPersonIsStillShownAsAToken() {
    AuditEntry entry =
        entry("token:t", "shop.added", "a.test", new DisplayNames("ada@a.test", null));

    assertThat(sentence(EventRow.of(entry)))
        .isEqualTo("The token [ada@a.test], with the id [t], added the shop [a.test]");
  }

  @Test
  void aNameThatWasNotRecordedIsMarkedAsLookedUp() {
    AuditEntry entry = entry(null, "member.removed", "user:bob", DisplayNames.NONE);

    EventRow row = EventRow.of(entry, new DisplayNames(null, "bob@a.test"), Optional.empty());

    assertThat(sentence(row)).isEqualTo("Your platform removed {bob@a.test}");
    assertThat(row.hasLookedUpName()).isTrue();
  }
}
