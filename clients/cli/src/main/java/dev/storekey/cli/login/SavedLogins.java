package dev.storekey.cli.login;

import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.file.PrivateFolder;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonReader;
import dev.storekey.cli.json.JsonWriter;
import dev.storekey.cli.json.MalformedJson;
import dev.storekey.cli.terminal.Redaction;
import java.util.Optional;

/** The credentials file: one token for each server, and which server was logged in to last. */
public record SavedLogins(PrivateFolder folder, Redaction redaction) {
  private static final String FILE = "credentials.json";
  private static final String LAST_SERVER = "last_server";
  private static final String LOGINS = "logins";

  /**
   * The server of the last login. It is kept after a logout, so that the next command does not
   * silently switch to another server.
   */
  public Optional<ServerUrl> lastServer() {
    Optional<String> url = read().text(LAST_SERVER);
    try {
      return url.map(ServerUrl::new);
    } catch (Failure e) {
      throw damaged("\"" + LAST_SERVER + "\" is not an address");
    }
  }

  public Optional<IssuedToken> find(ServerUrl server) {
    return find(read(), server);
  }

  /** Checks that {@link #save} can work, so that the user does not approve a token in vain. */
  public void requireCanSave(ServerUrl server) {
    folder.locked(() -> find(server));
  }

  /** Saves the token, and returns the token that it replaces, if any. */
  public Optional<IssuedToken> save(ServerUrl server, IssuedToken token) {
    return folder.locked(
        () -> {
          JsonObject file = read();
          Optional<IssuedToken> earlier = find(file, server);
          write(
              file.with(LAST_SERVER, server.value()),
              logins(file).with(server.value(), token.revealAsJson()));
          return earlier;
        });
  }

  /**
   * Removes the saved token. Returns false, and changes nothing, if it is no longer the saved one.
   */
  public boolean forget(ServerUrl server, IssuedToken token) {
    return folder.locked(
        () -> {
          JsonObject file = read();
          boolean there = find(file, server).filter(token::isSameAs).isPresent();
          if (there) {
            write(file, logins(file).without(server.value()));
          }
          return there;
        });
  }

  private Optional<IssuedToken> find(JsonObject file, ServerUrl server) {
    JsonObject logins = logins(file);
    if (!logins.members().containsKey(server.value())) {
      return Optional.empty();
    }
    return Optional.of(
        logins
            .object(server.value())
            .flatMap(login -> IssuedToken.fromJson(login, redaction))
            .orElseThrow(
                () -> damaged("the login to " + server.value() + " lacks its token or expiry")));
  }

  private JsonObject logins(JsonObject file) {
    return file.members().isEmpty()
        ? JsonObject.empty()
        : file.object(LOGINS).orElseThrow(() -> damaged("it lacks the object \"" + LOGINS + "\""));
  }

  private JsonObject read() {
    try {
      return JsonReader.read(folder.read(FILE).orElse("{}"));
    } catch (MalformedJson e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  private void write(JsonObject file, JsonObject logins) {
    folder.write(FILE, JsonWriter.document(file.with(LOGINS, logins)));
  }

  private Failure damaged(String cause) {
    return Failure.badUsage(
        folder.pathOf(FILE) + " is damaged: " + cause + ".",
        "It was left as it is. Mend it, or move it away and run 'storekey login'.",
        "Its tokens work until they expire, or are revoked on the console's /tokens page.");
  }
}
