package dev.storekey.adapters.web.legacy;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.legacy.TurnRatchet;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.Ratchet;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformLegacyModeController(TurnRatchet ratchet) {
  /**
   * {@code mode} is the mode set at this level, global or account. {@code effectiveMode} is the
   * mode enforced once the other levels and any override are applied.
   */
  @SnakeCase
  record ModeReply(String mode, String effectiveMode, @Nullable String override) {

    static ModeReply of(Ratchet ratchet, LegacyMode set) {
      return new ModeReply(
          set.code(), ratchet.mode().code(), Parse.orNull(ratchet.override(), LegacyMode::code));
    }

    static ModeReply global(Ratchet ratchet) {
      return of(ratchet, ratchet.global());
    }

    static ModeReply forAccount(Ratchet ratchet) {
      return of(ratchet, ratchet.account().strictest());
    }
  }

  @Get("/legacy-mode")
  ModeReply global(@Caller PlatformReader reader) {
    return ModeReply.global(ratchet.global(reader));
  }

  @Put("/legacy-mode")
  ModeReply setGlobal(@Caller Operator operator, @Body ModeRequest request) {
    return ModeReply.global(ratchet.setGlobal(operator, request.parsed()));
  }

  @Get("/accounts/{account_id}/legacy-mode")
  ModeReply forAccount(@Caller PlatformReader reader, @PathVariable("account_id") String account) {
    return ModeReply.forAccount(ratchet.of(reader, new AccountId(account)));
  }

  @Put("/accounts/{account_id}/legacy-mode")
  ModeReply setForAccount(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @Body ModeRequest request) {
    return ModeReply.forAccount(ratchet.set(operator, new AccountId(account), request.parsed()));
  }
}
