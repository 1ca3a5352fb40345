package dev.storekey.adapters.web.platform;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.application.imports.ImportAccounts;
import dev.storekey.application.imports.RawImportRow;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;

@Controller("/api/v1/service/imports")
@ExecuteOn(TaskExecutors.BLOCKING)
record AccountImportController(ImportAccounts imports, PublicUrl server) {
  @Post
  ImportBodies.Reply run(@Caller Operator operator, @Body ImportBodies.Request request) {
    List<RawImportRow> rows = request.rows().stream().map(ImportBodies.Row::raw).toList();
    return new ImportBodies.Reply(
        imports.run(operator, rows, request.options()).stream()
            .map(report -> ImportBodies.RowReply.of(report, server))
            .toList());
  }
}
