package dev.storekey.domain.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTargetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      member.added;            user:a b MERCH ACTIVE on a.test; MEMBER;          a b
      member.removed;          user:ada;                        PERSON;          ada
      scim.user_created;       user:ada named Ada L;            SCIM_USER;       ada
      session.ended;           0a;                              SESSION;         0a
      token.rotated;           aaaaaaaaaaaa to bbbbbbbbbbbb;    TOKEN;           bbbbbbbbbbbb
      device.denied;           a from b from ::1;               TERMINAL;        a from b
      trust.deleted;           0a;                              TRUST;           0a
      invite.created;          0a MERCH;                        INVITE;          0a
      legacy.key_changed;      0a read;                         LEGACY_KEY;      0a
      legacy.key_removed;      0a;                              LEGACY_KEY;      0a
      service_account.deleted; 0a MERCH named Sync;             SERVICE_ACCOUNT; 0a
      role.created;            reader settings:read;            CUSTOM_ROLE;     reader
      settings.saved;          a.test live v1;                  SETTINGS;        a.test
      sso.connected;           0a https://a.test client c;      CONNECTION;      0a
      shop.added;              a.test;                          PLAIN;           a.test
      """)
  void theActionSaysWhatItsTargetIs(String action, String text, AuditTarget.Kind kind, String id) {
    assertThat(AuditTarget.parse(Action.parse(action), text).orElseThrow())
        .returns(kind, AuditTarget::kind)
        .returns(id, AuditTarget::id);
  }

  @Test
  void aPartThatIsLeftOutIsEmptyAndSoIsATextOfAnotherForm() {
    AuditTarget role = AuditTarget.parse(Action.ROLE_DELETED, "reader").orElseThrow();

    assertThat(role.part("id")).contains("reader");
    assertThat(role.part("scopes")).isEmpty();
    assertThat(AuditTarget.parse(Action.SETTINGS_SAVED, "a.test")).isEmpty();
    assertThat(Stream.of("leak_report", "later").map(Source::tryParse))
        .containsExactly(Optional.of(Source.LEAK_REPORT), Optional.empty());
  }
}
