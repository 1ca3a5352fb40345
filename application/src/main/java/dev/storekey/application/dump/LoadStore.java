package dev.storekey.application.dump;

import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Reason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Fills an empty store from a dump. The store notes how far the load has got, so that no server
 * starts on it meanwhile and a load that was cut short goes on from there.
 */
public final class LoadStore {
  private static final String ACCOUNT = "account";
  private static final int BATCH = 500;

  /** Fewer, since an account may have a schema to clone, and a version may be 256 KiB. */
  private static final int WEIGHT_OF_A_HEAVY_RECORD = 25;

  private static final Set<String> HEAVY = Set.of(ACCOUNT, "settings_version", "shop_profile");

  private final Store store;
  private final Dumps dumps;

  public LoadStore(Store store) {
    this.store = store;
    this.dumps = store.dumps();
  }

  /** Refuses a record that could not be loaded. It needs no store. */
  public static void check(Fields record) {
    Kinds.of(record).loadOf(record);
  }

  /**
   * Loads the records, or those of them that an earlier call did not reach.
   *
   * @param dump identifies the file that they are from
   * @param format that of the store that they are from. An earlier one has to be upgraded
   *     afterwards.
   * @param progress is told how many records are stored so far
   */
  public void from(String dump, long format, Iterator<Fields> records, LongConsumer progress) {
    long stored = alreadyStored(dump);
    store.upgrades().setFormat(format);
    dumps.load(List.of(), new Dumps.Progress(dump, stored));
    DumpedAccounts accounts = new DumpedAccounts();
    List<Runnable> batch = new ArrayList<>();
    long weight = 0;
    boolean inAccounts = true;
    for (long read = 0; records.hasNext(); read++) {
      Fields record = records.next();
      Kind<?> kind = Kinds.of(record);
      boolean isAccount = kind.name().equals(ACCOUNT);
      // A batch is written in any order, so it never has an account and what belongs to one.
      if (weight >= BATCH || (inAccounts && !isAccount && read > stored)) {
        dumps.load(batch, new Dumps.Progress(dump, read));
        progress.accept(read);
        batch = new ArrayList<>();
        weight = 0;
      }
      inAccounts = isAccount;
      if (isAccount) {
        accounts.add(record);
      }
      if (read >= stored && (kind.mapping().owners().isEmpty() || accounts.include(record))) {
        Consumer<Store> write = kind.loadOf(record);
        batch.add(() -> write.accept(store));
        weight += HEAVY.contains(kind.name()) ? WEIGHT_OF_A_HEAVY_RECORD : 1;
      }
    }
    dumps.load(batch, null);
  }

  private long alreadyStored(String dump) {
    Dumps.Progress earlier = dumps.unfinishedLoad().orElse(null);
    if (earlier == null ? !dumps.isEmpty() : !earlier.dump().equals(dump)) {
      throw Reason.NAME_TAKEN.because(
          earlier == null
              ? "The store is not empty, and was left as it is. Load into a new one."
              : "The store is half loaded from another dump. Load that one again, or start with a new store.");
    }
    return earlier == null ? 0 : earlier.records();
  }

  /**
   * The dump's accounts. A record of any other is a write that landed after its account's erasure.
   */
  private static final class DumpedAccounts {
    private final Set<String> ids = new HashSet<>();
    private final Set<String> systemIds = new HashSet<>();

    void add(Fields account) {
      ids.add(account.text("account_id"));
      systemIds.add(account.text("system_account_id"));
    }

    boolean include(Fields record) {
      return (!record.has("account_id") || ids.contains(record.text("account_id")))
          && (!record.has("system_account_id")
              || systemIds.contains(record.text("system_account_id")));
    }
  }
}
