package dev.storekey.bootstrap.settings;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * A YAML file that a setting names, read as nodes so that an error can give its line number. Values
 * are taken as they are written, so {@code 0123} and {@code no} stay text.
 */
record YamlFile(Setting setting) {
  /** Empty for a file with nothing in it. */
  Optional<Node> read(Path file) {
    try (Reader reader = new UnicodeReader(Files.newInputStream(file))) {
      return Optional.ofNullable(new Yaml(new LoaderOptions()).compose(reader));
    } catch (MarkedYAMLException e) {
      // Not the parser's message, which quotes the line, and the line may hold a key.
      throw setting.wrong("is not valid YAML at line " + (e.getProblemMark().getLine() + 1));
    } catch (YAMLException e) {
      throw setting.wrong("must be a text file in UTF-8, or in UTF-16 with a byte-order mark");
    } catch (IOException e) {
      throw setting.wrong("cannot be read (" + e + ")");
    }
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
    return setting.wrong(problem + " at line " + (node.getStartMark().getLine() + 1));
  }
}
