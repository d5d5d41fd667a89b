<%-- In UTC; the browser's script turns it into the reader's own zone. --%>
@import java.time.ZoneOffset
@import java.time.format.DateTimeFormatter
@import java.util.Locale
@param java.time.Instant at
@param String detail = "minute"
<time datetime="${at.toString()}" data-detail="${detail}">${DateTimeFormatter.ofPattern(detail.equals("day") ? "d MMM uuuu" : detail.equals("second") ? "d MMM uuuu, HH:mm:ss 'UTC'" : "d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH).format(at.atOffset(ZoneOffset.UTC))}</time>
