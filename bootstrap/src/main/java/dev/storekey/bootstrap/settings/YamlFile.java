package dev.storekey.bootstrap.settings;

import dev.storekey.domain.shared.Text;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A YAML file that a setting names, read as nodes so that an error can give its line number. Values
 * are taken as they are written, so {@code 0123} and {@code no} stay text.
 */
record YamlFile(Setting setting) {
  /** Empty for a file with nothing in it. */
  Optional<Node> read(Path file) {
    return parse(TextFile.read(setting, file));
  }

  Optional<Node> parse(String text) {
    try {
      return Optional.ofNullable(new Yaml(new LoaderOptions()).compose(new StringReader(text)));
    } catch (MarkedYAMLException e) {
      // Not the parser's message, which quotes the line, and the line may hold a key. A key that
      // an invisible character has spoilt is often noticed only on the next line.
      int line = e.getProblemMark().getLine();
      throw setting.wrong(
          "is not valid YAML at line "
              + (line + 1)
              + invisibleIn(text, Math.max(line - 1, 0), line));
    } catch (ReaderException e) {
      throw setting.wrong(
          e.getCodePoint() == 0
              ? "must be a text file in UTF-8, or in UTF-16 with a byte-order mark"
              : "has the invisible character U+%04X, which YAML does not allow"
                  .formatted(e.getCodePoint()));
    } catch (YAMLException e) {
      throw setting.wrong("is too large, or nested too deeply");
    }
  }

  private static String invisibleIn(String text, int firstLine, int lastLine) {
    List<String> lines = text.lines().toList();
    return IntStream.rangeClosed(firstLine, Math.min(lastLine, lines.size() - 1))
        .mapToObj(
            line ->
                Text.invisibleIn(lines.get(line))
                    .map(found -> "; line " + (line + 1) + " has the invisible character " + found))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse("");
  }

  /** A plain value, or a list of them. */
  List<String> texts(Node node) {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(this::text).toList()
        : List.of(text(node));
  }

  String text(Node node) {
    if (!(node instanceof ScalarNode scalar)) {
      throw wrongAt(node, "must have a plain value");
    }
    return scalar.getTag().equals(Tag.NULL) ? "" : scalar.getValue();
  }

  StartupException wrongAt(Node node, String problem) {
    Optional<String> invisible =
        node instanceof ScalarNode scalar ? Text.invisibleIn(scalar.getValue()) : Optional.empty();
    return setting.wrong(
        problem
            + " at line "
            + (node.getStartMark().getLine() + 1)
            + invisible
                .map(found -> ", where there is the invisible character " + found)
                .orElse(""));
  }
}
