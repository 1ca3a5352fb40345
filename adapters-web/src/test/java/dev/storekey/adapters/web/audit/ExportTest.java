package dev.storekey.adapters.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.shared.AccountId;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private static AuditEntry entry(String target) {
    DisplayNames names = new DisplayNames(target, target);
    return new AuditEntry(
        7, Instant.EPOCH, "service", null, null, "shop.added", target, "ab", names, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "=1+1|'=1+1",
        "+1|'+1",
        "-1|'-1",
        "@SUM(A1)|'@SUM(A1)",
        " =1|' =1",
        "＝1|'＝1",
        "\t=1|'\t'=1",
        "a;=1|a;'=1",
        "a\t\"=1|a\t'\"=1",
        "a, \"b\" - c|a, \"b\" - c"
      })
  void noCellOfACsvCanBeginAFormula(String target, String cell) throws IOException {
    List<CSVRecord> rows =
        CSVFormat.RFC4180.parse(new StringReader(Export.CSV.lineOf(entry(target)))).getRecords();

    assertThat(rows)
        .singleElement()
        .extracting(CSVRecord::toList)
        .isEqualTo(
            List.of(
                "7",
                "1970-01-01T00:00:00Z",
                "",
                "service",
                "shop.added",
                cell,
                "",
                "ab",
                cell,
                cell,
                "",
                ""));
  }

  @Test
  void jsonLinesKeepTheTextExactlyAcrossBatches() throws IOException {
    InputStream body =
        Export.JSONL
            .reply(
                new AccountId("acme"),
                Stream.of(List.of(entry("=\"é\n")), List.of(), List.of(entry("b"))))
            .body();

    assertThat(new String(body.readAllBytes(), UTF_8).lines())
        .hasSize(2)
        .first()
        .isEqualTo(
            "{\"seq\":7,\"at\":\"1970-01-01T00:00:00Z\",\"actor_id\":null,\"source\":\"service\",\"action\":\"shop.added\",\"target\":\"=\\\"é\\n\",\"jti\":null,\"hash\":\"ab\",\"actor_display\":\"=\\\"é\\n\",\"target_display\":\"=\\\"é\\n\",\"client_id\":null,\"on_behalf_of\":null}");
  }
}
