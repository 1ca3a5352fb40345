package dev.storekey.adapters.dynamodb.migration;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.StoredText;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.MembershipTimes;
import dev.storekey.domain.account.Role;
import java.time.Instant;
import java.util.stream.Stream;

/**
 * Step 1. 0.1.0 kept one time for a membership, {@code confirmed_at}, and left alone the attributes
 * that 0.2.0 added. So 0.2.0 stamped those with the write that they belonged to. This settles which
 * of them hold, and removes the stamp.
 */
record FinishMemberships(Table table) implements Migration.Step {
  private static final String STAMP = "written_with";
  private static final String ID = "membership_id";

  @Override
  public void apply(Item item) {
    if (!Partition.MEMBERSHIPS.has(item) || (item.has("changed_at") && !item.has(STAMP))) {
      return;
    }
    Instant writtenAt = item.time("confirmed_at");
    String id = item.has(ID) ? item.text(ID) : "";
    Write write = Write.change("migrate", item.key()).remove(STAMP, "custom_role");
    if (item.has(ID)) {
      settleRoleAndShops(item, write);
    } else if (item.has("former_role")) {
      write.setIfAbsent("former_shops", ShopSet.ALL.storedNames());
    }
    if (!item.has(STAMP, id + " " + writtenAt.toEpochMilli())) {
      fromItsOneTime(item, writtenAt, write);
    }
    table.write(write);
  }

  /**
   * A limit and a custom role held only for the membership that {@code shops_of} names. That
   * attribute is left in place, because a node of 0.2.0 that was started by mistake would otherwise
   * ignore the limit.
   */
  private static void settleRoleAndShops(Item item, Write write) {
    if (!item.has("shops_of", item.text(ID)) || !item.has("shops")) {
      write.set("shops", ShopSet.ALL.storedNames());
    }
    write.set("role", roleIn(item));
  }

  private static String roleIn(Item item) {
    boolean custom =
        item.has("shops_of", item.text(ID))
            && item.has("custom_role")
            && item.has("role", Role.UNKNOWN.name());
    return item.text(custom ? "custom_role" : "role");
  }

  /**
   * The last write counts as a change or a removal made in Storekey, so no older report of a
   * directory can undo it.
   */
  private static void fromItsOneTime(Item item, Instant writtenAt, Write write) {
    Stream.of("changed_at", "removed_at", "reported_at", "group_requested_at", "group_added_at")
        .forEach(time -> write.set(time, MembershipTimes.NEVER));
    write
        .remove("former_role", "former_shops", "reported_role")
        .set("group_missing", item.has(ID) && item.has("awaits_group_until"));
    if (item.has(ID)) {
      write
          .set("changed_at", writtenAt)
          .set("last_confirmed_at", writtenAt)
          .set(
              "reported_role",
              StoredText.roleIn(roleIn(item)) instanceof Role builtIn ? builtIn : null);
    } else {
      write.set("removed_at", writtenAt).remove("awaits_group_until");
    }
  }
}
