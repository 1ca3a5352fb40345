package dev.storekey.bootstrap.harness;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import dev.storekey.testing.host.Child;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** GreenMail, on loopback. */
public final class MailServer implements AutoCloseable {
  public final int port = Child.freePort();

  private final GreenMail server = new GreenMail(new ServerSetup(port, "127.0.0.1", "smtp"));

  public MailServer() {
    server.start();
  }

  public static Map<String, String> settingsFor(int port) {
    return Map.of(
        "STOREKEY_SMTP_URL",
        "smtp://127.0.0.1:" + port,
        "STOREKEY_MAIL_FROM",
        "Storekey <access@platform.test>");
  }

  /** Each mail to this address, as it was sent. */
  public List<String> mailsTo(String address) {
    return Stream.of(server.getReceivedMessages())
        .map(GreenMailUtil::getWholeMessage)
        .filter(mail -> mail.contains("To: " + address))
        .toList();
  }

  @Override
  public void close() {
    server.stop();
  }
}
