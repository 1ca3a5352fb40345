package dev.storekey.application.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.token.JobPattern;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** These formats are in users' data. */
class StoredTextTest {

  @Test
  void aClaimOfATrustIsItsNameAndValue() {
    List<String> lines = List.of("ref=a=b", "repository_id=7");
    JobPattern jobs = JobPattern.ofLines("https://ci.test", lines);

    assertThat(jobs.claims()).isEqualTo(Map.of("ref", "a=b", "repository_id", "7"));
    assertThat(jobs.lines()).isEqualTo(lines);
  }

  @Test
  void aRoleIsItsNameAndACustomOneHasItsIdToo() {
    Map.<AssignedRole, String>of(
            Role.MERCH, "MERCH", new CustomRole.Ref("7f", "packer"), "custom:7f:packer")
        .forEach(
            (role, text) -> {
              assertThat(StoredText.of(role)).isEqualTo(text);
              assertThat(StoredText.roleIn(text)).isEqualTo(role);
            });
  }
}
