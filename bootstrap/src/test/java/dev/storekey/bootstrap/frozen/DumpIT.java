package dev.storekey.bootstrap.frozen;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.dump.DumpStore;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.dump.Fields;
import dev.storekey.application.dump.LoadStore;
import dev.storekey.application.mapping.Mappings;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.moving.DumpFile;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.World;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Moves the samples from store to store. They have a row in every table, and every row must come
 * back, so a kind of record or a column that a dump forgets fails here.
 */
class DumpIT {
  private final Release draft = Release.draft();
  private final Map<String, String> credentials = new TreeMap<>();
  private final Opened source = Form.SQLITE.empty();

  DumpIT() throws Exception {
    new Site(source.store(), draft, credentials).writeSamples();
  }

  @AfterEach
  void close() {
    source.close();
  }

  @Test
  void everyRowComesBackFromAJourneyThroughEveryStoreAndWorksInEach() throws Exception {
    assertThat(source.contents())
        .filteredOn(line -> line.endsWith(" is empty"))
        .as("tables that have no sample")
        .containsExactly("unfinished_load is empty");
    Path file = dumpOf(draft, source);

    for (Form form : List.of(Form.POSTGRES, Form.DYNAMODB, Form.SQLITE)) {
      try (Opened next = form.empty()) {
        draft.load(file, next.store());
        file = dumpOf(draft, next);
        if (form == Form.SQLITE) {
          assertThat(next.contents()).containsExactlyInAnyOrderElementsOf(source.contents());
        }
        new Site(next.store(), draft, credentials).assertHasSamplesOf(draft);
      }
    }
  }

  @Test
  void aDumpOfAnEarlierReleaseIsWrittenAgainWithEveryFieldAsItWas() throws Exception {
    Release release = new Release(Release.ALL.resolve("0.2.0"));
    Store memory = new MemoryStore();
    release.load(release.folder().resolve("dump.jsonl"), memory);
    List<JsonNode> written =
        Files.readAllLines(dumpOf(release, new Opened(memory, List::of))).stream()
            .map(Json::read)
            .toList();

    List<String> lines = Files.readAllLines(release.folder().resolve("dump.jsonl"));
    // A domain is now kept in punycode.
    assertThat(lines.subList(1, lines.size() - 1))
        .map(line -> line.replace("söhne.acme", "xn--shne-5qa.acme"))
        .filteredOn(
            line ->
                written.stream()
                    .noneMatch(
                        again -> again.properties().containsAll(Json.read(line).properties())))
        .isEmpty();
  }

  @Test
  void theMemoryStoreGivesBackEveryRecordAndThenErasesAllOfAnAccounts() throws Exception {
    Store memory = new MemoryStore();
    draft.load(dumpOf(draft, source), memory);
    assertThat(linesOf(memory)).containsExactlyInAnyOrderElementsOf(linesOf(source.store()));

    memory.deletions().erase(Acme.ACCOUNT, () -> {});
    source.store().deletions().erase(Acme.ACCOUNT, () -> {});

    assertThat(linesOf(memory)).containsExactlyInAnyOrderElementsOf(linesOf(source.store()));
  }

  /** So a new kind of record cannot be forgotten by the export. */
  @Test
  void anExportHasEachKindThatAnAccountOwnsButThoseNamedHere() {
    List<String> withheld =
        List.of(
            "session",
            "device_login",
            "invite",
            "sign_up_pass",
            "shopify_link",
            "lookup",
            "notice",
            "counter",
            "known_domain",
            "removed_key",
            "legacy_use",
            "legacy_modes");
    World world = new Site(source.store(), draft, credentials).world();

    List<String> exported =
        world
            .the(ExportAccount.class)
            .of(world.operator, Acme.ID)
            .map(line -> line.text("type"))
            .toList();

    assertThat(Mappings.ALL)
        .filteredOn(kind -> !kind.owners().isEmpty() && !exported.contains(kind.name()))
        .extracting(kind -> kind.name())
        // A profile is exported as part of its shop.
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(withheld.stream(), Stream.of("shop_profile")).toList());
  }

  @ParameterizedTest
  @CsvSource({"SQLITE, POSTGRES", "POSTGRES, DYNAMODB", "DYNAMODB, SQLITE"})
  void whatTheFirstReleaseStoredMovesWhole(Form from, Form to) throws Exception {
    Release first = Release.all().get(0);
    try (Opened old = from.thaw(first);
        Opened next = to.empty()) {

      first.load(dumpOf(first, old), next.store());

      new Site(next.store(), first, first.credentials()).assertHasSamplesOf(first);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQLITE", "DYNAMODB"})
  void aLoadThatWasCutShortTakesNoOtherDumpAndGoesOnWithItsOwn(Form form) throws Exception {
    Path file = dumpOf(draft, source);
    DumpFile.Summary summary = draft.dumpAt(file).verify();
    try (Opened next = form.empty();
        Stream<Fields> records = draft.dumpAt(file).records(summary)) {
      LoadStore load = new LoadStore(next.store());
      assertThatThrownBy(
              () ->
                  load.from(
                      summary.seal(),
                      Upgrades.CURRENT_FORMAT,
                      records.iterator(),
                      count -> fail("killed")))
          .hasMessage("killed");

      assertThat(next.store().dumps().unfinishedLoad()).isPresent();
      assertThat(
              assertRefused(
                      Reason.NAME_TAKEN,
                      () ->
                          load.from(
                              "another",
                              Upgrades.CURRENT_FORMAT,
                              Collections.emptyIterator(),
                              count -> {}))
                  .detail())
          .contains("another dump");
      draft.load(file, next.store());
      assertThat(
              assertRefused(
                      Reason.NAME_TAKEN,
                      () ->
                          load.from(
                              summary.seal(),
                              Upgrades.CURRENT_FORMAT,
                              Collections.emptyIterator(),
                              count -> {}))
                  .detail())
          .contains("not empty");
      new Site(next.store(), draft, credentials).assertHasSamplesOf(draft);
    }
  }

  @Test
  void aFileThatWasChangedOrIsAnotherRingsIsRefused() throws Exception {
    Path file = dumpOf(draft, source);
    String whole = Files.readString(file);
    assertThatThrownBy(Release.draft().dumpAt(file)::verify)
        .hasMessageContaining("another key ring");
    Map.of(
            whole.substring(0, whole.length() / 2),
            "cut short",
            whole.replaceFirst("\\{\"type\":\"token\".*\n", ""),
            "was changed",
            whole.replace("\"role\":\"MERCH\"", "\"role\":\"MEMBER\""),
            "was changed",
            whole.replaceFirst("\"account\"", "\"acc"),
            "line 2 is not a record",
            whole.replace("\"format\":2", "\"format\":3"),
            "later release",
            whole.replace("\"key_ring_serial\":3", "\"key_ring_serial\":4"),
            "a later copy",
            "",
            "not a file that")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(draft.dumpAt(Child.write(file, text))::verify)
                    .hasMessageContaining(cause));
  }

  private static Path dumpOf(Release release, Opened opened) throws IOException {
    Path file = Child.newFolder().resolve("dump.jsonl");
    release.dump(opened.store(), file);
    return file;
  }

  private static List<String> linesOf(Store store) {
    return new DumpStore(store).records().map(line -> line.values().toString()).toList();
  }
}
