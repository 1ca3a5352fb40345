package dev.storekey.application.imports;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.Saved;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings a platform's accounts over, a batch of rows at a time. Each row provisions its account and
 * adds what else it has. A row that is refused does not stop the others.
 */
public final class ImportAccounts {
  private static final int MAX_ROWS = 500;
  private static final String ACCOUNT = "account";
  private static final SystemAccountId NOT_YET_KNOWN = new SystemAccountId("(not yet known)");

  private final Accounts accounts;
  private final ProvisionAccount provision;
  private final List<ImportStep> steps;

  /** What became of each thing in a row, or why the row was refused. */
  public record Report(
      long line,
      @Nullable Email email,
      List<ImportStep.Result> results,
      @Nullable Refusal refusal) {}

  public ImportAccounts(Accounts accounts, ProvisionAccount provision, List<ImportStep> steps) {
    this.accounts = accounts;
    this.provision = provision;
    this.steps = steps;
  }

  /** {@code dryRun} checks each row against the store as it is, and changes nothing. */
  public List<Report> run(Operator operator, List<RawImportRow> rows, boolean dryRun) {
    if (rows.size() > MAX_ROWS) {
      throw Refusal.invalid("rows", "may be at most " + MAX_ROWS + " in one request");
    }
    return rows.stream().map(row -> attempt(operator, row, dryRun)).toList();
  }

  private Report attempt(Operator operator, RawImportRow raw, boolean dryRun) {
    try {
      ImportRow row = raw.parse();
      return new Report(raw.line(), row.email(), take(operator, row, dryRun), null);
    } catch (Refusal e) {
      if (e.isOutage()) {
        throw e;
      }
      return new Report(raw.line(), null, List.of(), e);
    }
  }

  private List<ImportStep.Result> take(Operator operator, ImportRow row, boolean dryRun) {
    Account known = accounts.find(row.account()).orElse(null);
    if (isOfADeletedAccount(row, known)) {
      return List.of(new ImportStep.Result(ACCOUNT, ImportStep.Outcome.REMOVED));
    }
    Account checked = known == null ? asItWouldBe(row) : requireSame(known, row);
    steps.forEach(step -> step.check(checked, row));
    if (dryRun) {
      return List.of();
    }
    Saved<Account> account =
        known != null
            ? new Saved<>(known, false)
            : provision.provision(
                operator,
                new ProvisionAccount.Order(row.account(), null, row.cell(), row.systemId()));
    List<ImportStep.Result> results = new ArrayList<>();
    results.add(
        new ImportStep.Result(
            ACCOUNT, account.created() ? ImportStep.Outcome.ADDED : ImportStep.Outcome.PRESENT));
    steps.forEach(step -> step.apply(operator, account.value(), row).ifPresent(results::add));
    return results;
  }

  /** Once an id has been deleted, only the system id can show that a row means the new account. */
  private boolean isOfADeletedAccount(ImportRow row, @Nullable Account known) {
    if (known != null && (known.isDeleting() || known.systemId().equals(row.systemId()))) {
      return known.isDeleting();
    }
    return accounts.wasDeleted(row.account());
  }

  private Account asItWouldBe(ImportRow row) {
    ProvisionAccount.requireUsable("account_id", row.account());
    SystemAccountId systemId = row.systemId();
    if (systemId != null
        && (accounts.findBySystemId(systemId).isPresent() || accounts.wasDeleted(systemId))) {
      throw ProvisionAccount.systemIdTaken();
    }
    Tenant tenant =
        new Tenant(
            row.account(),
            requireNonNullElse(systemId, NOT_YET_KNOWN),
            CellId.DEFAULT,
            TenantSchema.choicesFor(row.account()).get(0));
    return new Account(tenant, row.account().value(), Instant.EPOCH);
  }

  private static Account requireSame(Account known, ImportRow row) {
    if (row.systemId() != null && !row.systemId().equals(known.systemId())) {
      throw Reason.NAME_TAKEN.because(
          "The account exists already, with another system_account_id.");
    }
    return known;
  }
}
