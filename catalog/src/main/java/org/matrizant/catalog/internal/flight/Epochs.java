package org.matrizant.catalog.internal.flight;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.internal.transition.Transition;

/** Epochs as text, and as seconds of TDB after J2000. */
public final class Epochs {
    /** Noon of 2000-01-01, in seconds after 1970 on a calendar with no leap seconds. */
    static final long J2000 = 946_728_000;

    public static final int DAY = 86_400;

    private static final String SCALE = "\\s*(?<scale>TDB|ET|TT|TAI|UTC|Z|(?<hours>[-+]\\d\\d):?(?<minutes>\\d\\d))?";
    private static final Pattern CALENDAR = Pattern.compile(
            "(?<year>\\d{4})-(?:(?<month>\\d\\d?)-(?<day>\\d\\d?)|(?<ordinal>\\d{3}))"
                    + "(?:(?:T|\\s+)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d{1,30})?))?)?"
                    + SCALE,
            Pattern.CASE_INSENSITIVE);
    private static final Pattern JULIAN =
            Pattern.compile("JD\\s*(?<days>\\d{7}(?:\\.\\d{1,30})?)" + SCALE, Pattern.CASE_INSENSITIVE);
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    private Epochs() {}

    /** To the microsecond. It is in TDB unless it names its scale. */
    public static double parse(String given) {
        String text = given.strip();
        Matcher julian = JULIAN.matcher(text);
        if (julian.matches() && julian.group("hours") == null) {
            double seconds = new BigDecimal(julian.group("days"))
                    .subtract(BigDecimal.valueOf(2_451_545))
                    .multiply(BigDecimal.valueOf(DAY))
                    .doubleValue();
            return tdb(julian, (long) Math.floor(seconds), seconds - Math.floor(seconds));
        }
        Matcher parts = CALENDAR.matcher(text);
        if (!parts.matches()) {
            throw new BadInput(
                    "expected an epoch such as 2025-01-01T00:00:00, which is TDB, 2025-01-01T00:00:00Z, which"
                            + " is UTC, or JD 2460676.5, not " + Names.quote(text));
        }
        try {
            int year = whole(parts.group("year"));
            LocalDate date = parts.group("ordinal") == null
                    ? LocalDate.of(year, whole(parts.group("month")), whole(parts.group("day")))
                    : LocalDate.ofYearDay(year, whole(parts.group("ordinal")));
            String hours = parts.group("hours");
            ZoneOffset zone = hours == null ? ZoneOffset.UTC : ZoneOffset.of(hours + parts.group("minutes"));
            long minute = date.atTime(whole(parts.group("hour")), whole(parts.group("minute")))
                            .toEpochSecond(zone)
                    - J2000;
            double second = parts.group("second") == null ? 0 : Double.parseDouble(parts.group("second"));
            if (second >= 60 + (isUtc(parts) ? TimeScales.leap(minute + 60) - TimeScales.leap(minute) : 0)) {
                throw new DateTimeException("that minute has no second " + (int) second);
            }
            return tdb(parts, minute, second);
        } catch (DateTimeException e) {
            throw new BadInput(Names.quote(text) + " is no epoch: " + e.getMessage());
        }
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static String scale(Matcher parts) {
        return parts.group("scale") == null ? "TDB" : parts.group("scale").toUpperCase(Locale.ROOT);
    }

    private static boolean isUtc(Matcher parts) {
        return !scale(parts).matches("TDB|ET|TT|TAI");
    }

    private static double tdb(Matcher parts, long whole, double more) {
        if (scale(parts).matches("TDB|ET")) {
            return Transition.rounded(whole + more);
        }
        double tt = more
                + (scale(parts).equals("TT") ? 0 : TimeScales.TT_AFTER_TAI)
                + (isUtc(parts) ? TimeScales.leap(whole) : 0);
        return Transition.rounded(whole + (tt + TimeScales.tdbAfterTt(whole + tt)));
    }

    /** With six decimals, as a file states it. */
    public static String text(double time) {
        long whole = (long) Math.floor(time);
        long micros = Math.round((time - whole) * 1e6);
        return SECONDS.format(calendar(whole + micros / 1_000_000)) + "."
                + String.valueOf(1_000_000 + micros % 1_000_000).substring(1);
    }

    /** To the second, for people. A damaged kernel may hold any number. */
    public static String words(double time) {
        return Math.abs(time) < 1e15 ? SECONDS.format(calendar(Math.round(time))) : time + " s after J2000";
    }

    static LocalDateTime calendar(long seconds) {
        return LocalDateTime.ofEpochSecond(J2000 + seconds, 0, ZoneOffset.UTC);
    }
}
