package dev.storekey.adapters.web.http.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatusesTest {
  private static final EnumSet<Reason> OAUTHS_OWN =
      EnumSet.range(Reason.AUTHORIZATION_PENDING, Reason.INVALID_CLIENT);

  @Test
  void theOpenApiDocumentListsEachCodeWithItsStatus() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/main/resources/docs/openapi.yaml"));

    assertThat(EnumSet.complementOf(OAUTHS_OWN))
        .filteredOn(reason -> lines.stream().noneMatch(line -> isRowOf(reason, line)))
        .isEmpty();
  }

  private static boolean isRowOf(Reason reason, String line) {
    return line.matches(
        " *\\|[^|]*%d[^|]*\\|[^|]*`%s`.*".formatted(Statuses.of(reason).getCode(), reason.code()));
  }
}
