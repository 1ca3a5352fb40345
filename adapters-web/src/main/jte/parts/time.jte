@import dev.storekey.adapters.web.console.Times
@import java.time.Instant
@param Instant at
<time datetime="${at.toString()}">${Times.text(at)}</time>
