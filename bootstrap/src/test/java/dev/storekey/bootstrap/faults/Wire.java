package dev.storekey.bootstrap.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One connection to a node, for bytes that no HTTP client would send, at a pace of the test's
 * choosing.
 */
final class Wire implements AutoCloseable {
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: (\\d+)");

  private final Socket socket = new Socket();
  private final InputStream in;

  Wire(Node node) {
    try {
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), node.port));
      socket.setSoTimeout(60_000);
      in = new BufferedInputStream(socket.getInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String head(String line, String... headers) {
    return line
        + " HTTP/1.1\r\nHost: 127.0.0.1\r\n"
        + Stream.of(headers).map(header -> header + "\r\n").collect(joining())
        + "\r\n";
  }

  /** False if the server has closed the connection. */
  boolean send(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(ISO_8859_1));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Sends this four times a second until the server says something. */
  void drip(String text) {
    Child.await(
        "an answer to a dripping request",
        () -> {
          Run.pause(225);
          return hasReply() || !send(text);
        });
  }

  /** The next reply, or empty text if the server closes the connection instead. */
  String reply() {
    StringBuilder head = new StringBuilder();
    try {
      while (head.indexOf("\r\n\r\n") < 0) {
        int next = in.read();
        if (next < 0) {
          return head.toString();
        }
        head.append((char) next);
      }
      Matcher length = LENGTH.matcher(head);
      return head
          + new String(in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0), UTF_8);
    } catch (SocketException reset) {
      return head.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean hasReply() {
    try {
      return in.available() > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
