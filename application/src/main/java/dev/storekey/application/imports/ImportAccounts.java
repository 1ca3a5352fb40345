package dev.storekey.application.imports;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.workspace.RenameWorkspace;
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
import java.util.stream.Stream;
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
  private final RenameWorkspace rename;
  private final MailSettings mail;

  /** What became of each thing in a row, or why the row was refused. */
  public record Report(
      long line,
      @Nullable Email email,
      List<ImportStep.Result> results,
      @Nullable Refusal refusal) {}

  /**
   * How to import.
   *
   * @param dryRun whether only to say what each row would do to the store as it is
   * @param send whether to mail the invites
   */
  public record Options(boolean dryRun, boolean send) {}

  public ImportAccounts(
      Accounts accounts,
      ProvisionAccount provision,
      List<ImportStep> steps,
      RenameWorkspace rename,
      MailSettings mail) {
    this.accounts = accounts;
    this.provision = provision;
    this.steps = steps;
    this.rename = rename;
    this.mail = mail;
  }

  public List<Report> run(Operator operator, List<RawImportRow> rows, Options options) {
    if (rows.size() > MAX_ROWS) {
      throw Refusal.invalid("rows", "may be at most " + MAX_ROWS + " in one request");
    }
    if (options.send() && !mail.on()) {
      throw Refusal.invalid(
          "send", "cannot be used, since this server has no STOREKEY_SMTP_URL and sends no mail");
    }
    return rows.stream().map(row -> attempt(operator, row, options)).toList();
  }

  private Report attempt(Operator operator, RawImportRow raw, Options options) {
    try {
      ImportRow row = raw.parse(options.send());
      return new Report(raw.line(), row.email(), take(operator, row, options.dryRun()), null);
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
    Account planned = known == null ? asItWouldBe(row) : requireSame(known, row);
    List<ImportStep.Result> plans =
        steps.stream().flatMap(step -> step.plan(planned, row).stream()).toList();
    if (dryRun) {
      return withAccount(known == null, plans);
    }
    Saved<Account> saved =
        known != null
            ? new Saved<>(known, false)
            : provision.provision(
                operator,
                new ProvisionAccount.Order(row.account(), null, row.cell(), row.systemId()));
    Account account = saved.value();
    if (row.name() != null && account.name().equals(account.id().value())) {
      rename.to(new KnownAccounts(accounts).administeredBy(operator, account.id()), row.name());
    }
    List<ImportStep.Result> results = new ArrayList<>();
    for (ImportStep step : steps) {
      step.plan(account, row)
          .ifPresent(plan -> results.add(step.apply(operator, account, row, plan)));
    }
    return withAccount(saved.created(), results);
  }

  private static List<ImportStep.Result> withAccount(
      boolean isNew, List<ImportStep.Result> others) {
    ImportStep.Result account =
        new ImportStep.Result(
            ACCOUNT, isNew ? ImportStep.Outcome.ADDED : ImportStep.Outcome.PRESENT);
    return Stream.concat(Stream.of(account), others.stream()).toList();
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
