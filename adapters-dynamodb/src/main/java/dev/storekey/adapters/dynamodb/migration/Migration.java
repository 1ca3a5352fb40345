package dev.storekey.adapters.dynamodb.migration;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.application.port.account.Accounts;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/**
 * Rewrites the items of 0.1.0 and 0.2.0 as this release stores them. Each step reads the whole
 * table and is safe to repeat, so a run that was cut short simply starts again. The format is
 * raised only after the core's own upgrade, which comes next.
 */
public record Migration(Table table, Accounts accounts) {
  /** One pass over the table. */
  interface Step {
    void apply(Item item);

    /** Called after the last item. */
    default void finish() {}
  }

  /**
   * {@code progress} is given each step's number, and returns what to tell how many items that step
   * has read.
   */
  public void run(IntFunction<LongConsumer> progress) {
    List<Step> steps =
        List.of(
            new FinishMemberships(table),
            new AddAttributes(table, accounts),
            new AddToLists(table, accounts),
            new RemoveLeftovers(table));
    for (int number = 1; number <= steps.size(); number++) {
      Step step = steps.get(number - 1);
      LongConsumer told = progress.apply(number);
      long read = 0;
      for (Iterator<Item> items = table.scan().iterator(); items.hasNext(); told.accept(++read)) {
        step.apply(items.next());
      }
      step.finish();
    }
  }
}
