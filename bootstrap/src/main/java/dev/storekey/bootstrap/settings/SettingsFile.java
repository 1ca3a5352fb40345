package dev.storekey.bootstrap.settings;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.shared.Text;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Settings in YAML. Values are taken as they are written, so {@code 0123} and {@code no} stay text.
 */
final class SettingsFile {
  private SettingsFile() {}

  static Map<String, String> read(Path file) {
    try (Reader reader = new UnicodeReader(Files.newInputStream(file))) {
      Node root = new Yaml(new LoaderOptions()).compose(reader);
      return root == null ? Map.of() : entriesOf(root);
    } catch (MarkedYAMLException e) {
      // Not the parser's message, which quotes the line, and the line may hold a key.
      throw Setting.STOREKEY_CONFIG.wrong(
          "is not valid YAML at line " + (e.getProblemMark().getLine() + 1));
    } catch (YAMLException e) {
      throw Setting.STOREKEY_CONFIG.wrong(
          "must be a text file in UTF-8, or in UTF-16 with a byte-order mark");
    } catch (IOException e) {
      throw Setting.STOREKEY_CONFIG.wrong("cannot be read (" + e + ")");
    }
  }

  private static Map<String, String> entriesOf(Node root) {
    if (!(root instanceof MappingNode mapping)) {
      throw wrongAt(root, "must be lines such as \"STOREKEY_PORT: 8080\"");
    }
    Map<String, String> entries = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String name = scalar(entry.getKeyNode());
      if (!Variables.isKnown(name)) {
        throw wrongAt(
            entry.getKeyNode(), "has " + Text.clipped(name, 30) + ", which is not a setting,");
      }
      if (entries.put(name, valueOf(entry.getValueNode())) != null) {
        throw wrongAt(entry.getKeyNode(), "sets " + name + " a second time");
      }
    }
    return entries;
  }

  private static String valueOf(Node node) {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(SettingsFile::scalar).collect(joining(","))
        : scalar(node);
  }

  private static String scalar(Node node) {
    if (!(node instanceof ScalarNode scalar)) {
      throw wrongAt(node, "must have plain values, or lists of them,");
    }
    return scalar.getTag().equals(Tag.NULL) ? "" : scalar.getValue();
  }

  private static StartupException wrongAt(Node node, String problem) {
    return Setting.STOREKEY_CONFIG.wrong(
        problem + " at line " + (node.getStartMark().getLine() + 1));
  }
}
