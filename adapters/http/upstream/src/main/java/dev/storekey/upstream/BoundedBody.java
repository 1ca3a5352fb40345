package dev.storekey.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Reads a reply as UTF-8, and gives up on one that is too long. */
final class BoundedBody implements HttpResponse.BodySubscriber<String> {
  private final HttpResponse.BodySubscriber<String> text =
      HttpResponse.BodySubscribers.ofString(UTF_8);
  private Flow.@Nullable Subscription subscription;
  private long room;

  BoundedBody(long maxBytes) {
    this.room = maxBytes;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    text.onSubscribe(subscription);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    room -= buffers.stream().mapToLong(ByteBuffer::remaining).sum();
    if (room >= 0) {
      text.onNext(buffers);
    } else {
      requireNonNull(subscription).cancel();
      text.onError(new ReplyTooLong());
    }
  }

  @Override
  public void onError(Throwable error) {
    text.onError(error);
  }

  @Override
  public void onComplete() {
    text.onComplete();
  }

  @Override
  public CompletionStage<String> getBody() {
    return text.getBody();
  }
}
