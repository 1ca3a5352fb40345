package dev.storekey.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.flipkart.zjsonpatch.DiffFlags;
import com.flipkart.zjsonpatch.JsonDiff;
import com.flipkart.zjsonpatch.JsonPatch;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.util.EnumSet;

/** Makes and applies RFC 6902 patches. What they do not change stays as it was written. */
public final class Patches {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Diffing lists takes quadratic time, so a list longer than this is replaced as a whole. */
  private static final int MAX_LIST = 500;

  /** Each operation repeats its path, so a value at a path longer than this is replaced whole. */
  private static final int MAX_PATH = 256;

  private Patches() {}

  /** The list of operations that leads from one version to another. */
  public static JsonNode between(SettingsJson from, SettingsJson to) {
    return JsonDiff.asJson(
        treeOf(from),
        treeOf(to),
        EnumSet.of(
            DiffFlags.OMIT_MOVE_OPERATION,
            DiffFlags.OMIT_COPY_OPERATION,
            DiffFlags.OMIT_VALUE_ON_REMOVE));
  }

  /** The settings after all of the operations, or a refusal that names the first that fails. */
  public static SettingsJson apply(JsonNode operations, SettingsJson to) {
    SettingsJson result = to;
    for (int i = 0; i < operations.size(); i++) {
      try {
        result = after(operations.get(i).deepCopy(), result);
      } catch (Refusal e) {
        throw e;
      } catch (RuntimeException e) {
        // The library throws several kinds for a bad path.
        throw Refusal.invalid(
            "patch[" + i + "]",
            "cannot be applied: " + Text.clipped(String.valueOf(e.getMessage()), Text.NAME_LENGTH));
      }
    }
    return result;
  }

  /** Each step's result is judged, since each copy can double the size and the depth. */
  private static SettingsJson after(ObjectNode operation, SettingsJson before) {
    JsonNode tree = SettingsTree.verbatim(before.text());
    String kind = operation.path("op").asText();
    String path = operation.path("path").asText();
    // The library lets these two pass.
    if ((kind.equals("remove") || kind.equals("replace")) && tree.at(path).isMissingNode()) {
      throw new IllegalArgumentException("there is nothing at its path");
    }
    if (kind.equals("move") && path.startsWith(operation.path("from").asText() + "/")) {
      throw new IllegalArgumentException("it must move a value to somewhere outside that value");
    }
    if (operation.has("value")) {
      operation.set("value", SettingsTree.verbatim(SettingsTree.textOf(operation.get("value"))));
    }
    JsonNode next = JsonPatch.apply(NODES.arrayNode().add(operation), tree);
    if (next == null || !next.isObject() || isDeeperThan(SettingsJson.MAX_DEPTH, next)) {
      throw new IllegalArgumentException(
          "it must leave a JSON object that is nested at most " + SettingsJson.MAX_DEPTH + " deep");
    }
    if (SettingsTree.LONE_SURROGATE.matcher(path).find()) {
      throw new IllegalArgumentException("a key cannot have half of a surrogate pair");
    }
    return new SettingsJson(SettingsTree.textOf(next));
  }

  private static boolean isDeeperThan(int levels, JsonNode node) {
    return node.isContainerNode()
        && (levels == 0 || node.valueStream().anyMatch(child -> isDeeperThan(levels - 1, child)));
  }

  private static JsonNode treeOf(SettingsJson settings) {
    return bounded(SettingsTree.of(settings), 0);
  }

  private static JsonNode bounded(JsonNode node, int pathLength) {
    if (node instanceof ObjectNode object) {
      object
          .properties()
          .forEach(
              each ->
                  each.setValue(bounded(each.getValue(), pathLength + each.getKey().length() + 1)));
      return wholeIf(pathLength > MAX_PATH, object);
    }
    if (node instanceof ArrayNode list) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, bounded(list.get(i), pathLength + 4));
      }
      return wholeIf(pathLength > MAX_PATH || list.size() > MAX_LIST, list);
    }
    return node;
  }

  private static JsonNode wholeIf(boolean whole, JsonNode node) {
    return whole ? new RawJsonNode(node.toString()) : node;
  }
}
