package dev.storekey.bootstrap.settings;

import dev.storekey.domain.shared.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Settings in YAML. */
final class SettingsFile {
  private static final YamlFile YAML = new YamlFile(Setting.STOREKEY_CONFIG);

  private SettingsFile() {}

  static Map<String, String> read(Path file) {
    return YAML.read(file).map(SettingsFile::entriesOf).orElse(Map.of());
  }

  private static Map<String, String> entriesOf(Node root) {
    if (!(root instanceof MappingNode mapping)) {
      throw YAML.wrongAt(root, "must be lines such as \"STOREKEY_PORT: 8080\"");
    }
    Map<String, String> entries = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String name = YAML.text(entry.getKeyNode());
      if (!Variables.isKnown(name)) {
        throw YAML.wrongAt(
            entry.getKeyNode(), "has " + Text.clipped(name, 30) + ", which is not a setting,");
      }
      if (entries.put(name, String.join(",", YAML.texts(entry.getValueNode()))) != null) {
        throw YAML.wrongAt(entry.getKeyNode(), "sets " + name + " a second time");
      }
    }
    return entries;
  }
}
