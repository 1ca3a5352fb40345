package dev.storekey.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends CliFixture {
  private static final String IMPORTS = "POST /api/v1/service/imports";
  private static final String KEY = "old-key/+=12e45";
  private static final String PLAIN =
      "account_id,shop,key,key_name\nSöhne,a.test," + KEY + ",\"Café, €\"\n0042,,,\n";

  @BeforeEach
  void acceptEveryRow() {
    environment.put("STOREKEY_SERVICE_KEY", "the-service-key");
    server.on(
        IMPORTS,
        exchange -> {
          List<String> posted = server.posted();
          String reports =
              Stream.of(posted.get(posted.size() - 1).split("\\{"))
                  .filter(row -> row.contains("\"line\""))
                  .map(ImportTest::reportOn)
                  .collect(joining(","));
          StubServer.reply(200, "{\"rows\":[" + reports + "]}").give(exchange);
        });
  }

  static Stream<Arguments> sameSheet() {
    String messy =
        "\"Our \"export, 2026\r\n\r\n Key Name |KEY| Account ID|Shop|\r\n \"Café, €\" |"
            + KEY
            + "\u00a0| Söhne |a.test|\r\n||||\r\n\r\n||0042";
    return Stream.of(",", ";", "\t")
        .map(delimiter -> messy.replace("|", delimiter))
        .flatMap(
            text ->
                Stream.concat(
                    Stream.of("UTF-8", "windows-1252").map(charset -> Arguments.of(charset, text)),
                    Stream.of("UTF-8", "UTF-16LE", "UTF-16BE")
                        .map(charset -> Arguments.of(charset, "\uFEFF" + text))));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("sameSheet")
  void howeverItWasSavedTheSameRowsAreSent(String charset, String text) throws IOException {
    assertThat(importing(PLAIN.getBytes(UTF_8), "--dry-run").exit()).isZero();
    Outcome outcome = importing(text.getBytes(Charset.forName(charset)), "--dry-run");

    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(server.posted().get(1))
        .isEqualTo(
            server
                .posted()
                .get(0)
                .replace("\"line\":2", "\"line\":4")
                .replace("\"line\":3", "\"line\":7"))
        .contains("Söhne", "\"0042\"", KEY, "\"dry_run\":true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```csv\naccount_id,name\na,\"B, c\"\n```\n",
        "~~~\r\naccount_id;name\r\na;B, c\r\n~~~",
        "sep=;\naccount_id;name\na;B, c\n;\n;\n",
        "Account,\nAccount Id,Name\na,\"B, c\"\n   \n",
        "Accounts\rname ,account_id ,\r\"B, c\", \"a\",\r"
      })
  void whatSurroundsTheTableIsNotARow(String text) throws IOException {
    Outcome outcome = importing(text.getBytes(UTF_8));

    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(server.posted().get(1))
        .contains("[{\"account_id\":\"a\",\"name\":\"B, c\",\"line\":3}]");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Bäckerei Süß",
    "windows-1252, Größe",
    "windows-1252, Ação",
    "UTF-8, ö",
    "UTF-8, Москва"
  })
  void aShortNameKeepsItsLetters(String charset, String name) throws IOException {
    importing(("account_id,name\na," + name).getBytes(Charset.forName(charset)));

    assertThat(server.posted().get(1)).contains("\"name\":\"" + name + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          account_id,sub~a,1.23E+11                  | line 2: sub was turned into a number
          account_id,sub~a,1.23E11                   | line 2: sub was turned into a number
          account_id,sub,email~a,1,a@b.c~a,1,d@b.c   | line 3: this person has another role or email
          account_id,sub,email~a,1,a@b.c~a,,a@b.c    | line 3: this email has another role, or differs
          account_id;key~~a;1,23E+11                 | line 3: key was turned into a number
          account_id,key_name~a,"two~lines"~,x       | line 4: account_id is empty
          account_id,shops~a,b                       | line 1: the column "shops" looks like shop
          account_id,emial~a,b                       | line 1: the column "emial" looks like email
          account_id,email,Email 2~a,b,c             | line 1: the column "Email 2" looks like email
          account_id,Email address~a,b               | line 1: the column "Email address" looks like email
          account_id,key,Scope~a,b,read              | line 1: the column "Scope" looks like key_scope
          account_id,systemId~a,b                    | line 1: the column "systemId" looks like system_account_id
          account_id~Acme~b~acme                     | line 4: ids are compared exactly, and this account_id is spelt another way on line 2
          account_id,name~a,One~a,Two                | line 3: the account has another name on line 2
          account_id;system_account_id~a;1,047       | line 2: system_account_id was formatted as a number
          account_id;system_account_id~a;1.047       | line 2: system_account_id was formatted as a number
          account_id;system_account_id~a;1 047,00    | line 2: system_account_id was formatted as a number
          account_id,system_account_id~a,46.0        | line 2: system_account_id was formatted as a number
          account_id,sub~a,46.0                      | line 2: sub was formatted as a number
          account_id,shop~a,b~Exported by Ada        | line 3: this line has no separator
          account_id,name~a,b~Account ID,Name        | line 3: this line repeats the header
          account_id,key,KEY~a,b,c                   | line 1: there are two key columns
          title~id,shop~a,b                          | line 1: no line is a header
          account_id,key~a,b~c,"$KEY                 | line 3: a quoted cell is not closed
          account_id,shop~a,b,$KEY                   | line 2: cell 3 is under no heading
          account_id,shop                            | line 1: there are no rows
          account_id,shop~a,x.test~b,X.test          | line 3: another account has this shop on line 2
          account_id,key~a,$KEY~b,$KEY               | line 3: this key has another account
          account_id,cell_id~a,eu~a,us               | line 3: the account has another cell_id on line 2
          account_id,system_account_id~a,1~b,1       | line 3: another account has this system_account_id
          account_id,sub,role~a,ada,OWNER~a,ada,MERCH | line 3: this person has another role
          """)
  void aFaultIsNamedByItsLineAndNothingIsWritten(String text, String message) throws IOException {
    Outcome outcome = importing(text.replace("~", "\n").replace("$KEY", KEY).getBytes(UTF_8));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message, "Nothing was imported").doesNotContain(KEY);
    assertThat(server.posted()).noneMatch(body -> body.contains("\"dry_run\":false"));
  }

  @Test
  void aFileInTwoEncodingsOrAWorkbookIsRefused() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.writeBytes("account_id\nSöhne\n".getBytes(UTF_8));
    mixed.writeBytes("Café\n".getBytes(ISO_8859_1));

    assertThat(importing(mixed.toByteArray()).err())
        .contains("line 3: the text is not valid UTF-8");
    assertThat(importing("PK\3\4\24\0".getBytes(UTF_8)).err())
        .contains("line 1: the text has a NUL character", "may be a workbook");
    assertThat(importing(PLAIN.getBytes(Charset.forName("UTF-16LE"))).err())
        .contains("UTF-16 with no byte-order mark");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void nameIsTheWorkspacesAndTheSheetsOwnColumnsAreIgnoredWithANotice() throws IOException {
    Outcome outcome =
        importing(
            "Account ID,Notes,Name,E-mail,Billing email,Date\na,rang,Acme Ltd,,x@y.test,\n,only a note,,,,\n"
                .getBytes(UTF_8));

    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.err())
        .contains("Ignoring the column \"Notes\".", "\"Billing email\"", "\"Date\"")
        .doesNotContain("E-mail");
    assertThat(server.posted().get(1))
        .contains("[{\"account_id\":\"a\",\"name\":\"Acme Ltd\",\"line\":2}]");
  }

  @Test
  void anOwnerOnEveryRowIsInvitedOnceAndALaterRowsSystemIdIsOnTheFirst() throws IOException {
    importing(
        "account_id,system_account_id,shop,email,role\na,,x.test,ada@a.test,owner\na,7,y.test,Ada@a.test,OWNER\n"
            .getBytes(UTF_8));

    assertThat(server.posted().get(1))
        .containsOnlyOnce("\"email\"")
        .containsSubsequence("\"7\"", "x.test", "\"7\"", "y.test");
  }

  @Test
  void withNoServiceKeyNothingIsSent() {
    environment.remove("STOREKEY_SERVICE_KEY");

    Outcome outcome = run("admin", "accounts");

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("STOREKEY_SERVICE_KEY");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void atATerminalADeletionIsAskedAboutAndAnIdStaysOneSegment() {
    String request = "DELETE /api/v1/service/accounts/a%20%2F%3F";
    server.on(request, 202, "{}");
    onATerminal("n");
    assertThat(run("admin", "delete", "a /?").exit()).isEqualTo(2);
    assertThat(server.requests).isEmpty();

    onATerminal("y");
    assertThat(run("admin", "delete", "a /?").exit()).isZero();
    assertThat(server.asked(request)).hasSize(1);
  }

  private Outcome importing(byte[] content, String... options) throws IOException {
    String file = Files.write(folder.resolve("sheet.csv"), content).toString();
    return run(
        Stream.concat(Stream.of("admin", "import", file), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String reportOn(String row) {
    Matcher email = Pattern.compile("\"email\":(\"[^\"]*\")").matcher(row);
    return email.find() ? "{\"email_key\":" + email.group(1).toLowerCase(Locale.ROOT) + "}" : "{}";
  }
}
