package dev.storekey.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual, as it is in the archive. */
class ManualIT {
  private static final Path HOME = Archive.unpack(Child.newFolder());
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  @Test
  void eachLinkLeadsToItsFileAndItsHeading() throws IOException {
    List<Path> pages = new ArrayList<>(docs());
    pages.addAll(List.of(HOME.resolve("README.md"), HOME.resolve("CHANGELOG.md")));
    List<String> broken = new ArrayList<>();

    for (Path page : pages) {
      for (var link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
        Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String heading = link.group(2);
        if (!Files.exists(file) || (!heading.isEmpty() && !anchorsOf(file).contains(heading))) {
          broken.add(page.getFileName() + link.group());
        }
      }
    }

    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLeadsToEachPage() throws IOException {
    assertThat(Files.readString(HOME.resolve("README.md")))
        .contains(docs().stream().map(page -> "(docs/" + page.getFileName() + ")").toList());
  }

  private static List<Path> docs() throws IOException {
    try (Stream<Path> files = Files.list(HOME.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
