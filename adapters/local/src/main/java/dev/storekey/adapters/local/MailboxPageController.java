package dev.storekey.adapters.local;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import jakarta.annotation.security.PermitAll;

/** Shows everybody's mail to anybody, so it exists only under {@code storekey dev}. */
@Controller(LocalMailbox.PATH)
@Requires(beans = LocalMailbox.class)
@Produces(MediaType.ALL)
record MailboxPageController(LocalMailbox mailbox) {

  @PermitAll
  @Get
  HttpResponse<String> page() {
    String mails = mailbox.html();
    return LocalPages.reply(
        LocalPages.template("mail")
            .replace(
                "{mails}",
                mails.isEmpty()
                    ? "<p class=\"card empty\">No mail yet. Invite somebody, or ask for a deploy.</p>"
                    : mails));
  }
}
