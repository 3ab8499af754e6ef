package org.matrizant.catalog.internal.flight;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.dynamics.State;

/** The two formats that are tables of states, in km and km/s along the ICRF's axes. */
final class TextEphemeris {
    /** So many read back to the same double. */
    private static final int DIGITS = 17;

    private TextEphemeris() {}

    /** An Orbit Ephemeris Message in key-value notation (CCSDS 502.0-B-2). */
    static FlightFormat.Content oem(Flight flight) {
        String head = """
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = %s
                ORIGINATOR = MATRIZANT

                META_START
                %sOBJECT_NAME = %s
                OBJECT_ID = %s
                CENTER_NAME = %s
                REF_FRAME = ICRF
                TIME_SYSTEM = TDB
                START_TIME = %s
                STOP_TIME = %s
                INTERPOLATION = LAGRANGE
                INTERPOLATION_DEGREE = %s
                META_STOP

                """.formatted(
                Epochs.words(LocalDateTime.now(ZoneOffset.UTC).toEpochSecond(ZoneOffset.UTC) - (double) Epochs.J2000),
                lines("COMMENT ", flight.comments()),
                flight.name(),
                flight.id(),
                Bodies.name(flight.centre()).toUpperCase(Locale.ROOT),
                Epochs.text(flight.path().span.from()),
                Epochs.text(flight.path().span.to()),
                Spacing.DEGREE);
        return table(flight, Spacing.of(flight.path(), flight::at), head, Epochs::text, "");
    }

    /** STK counts seconds of TT from an epoch in UTC. They differ from TDB's by milliseconds, which at a perilune is metres. */
    static FlightFormat.Content stk(Flight flight) {
        long epoch;
        try {
            epoch = TimeScales.utcBefore(flight.path().span.from() + TransitionTolerances.MICROSECOND / 2);
        } catch (BadInput e) {
            throw new BadInput(
                    "STK's format has its epoch in UTC, which is known only from 1972 on; write an OEM or an SPK");
        }
        double tai = (double) epoch + TimeScales.leap(epoch);
        DoubleUnaryOperator since = time -> (time - tai) - TimeScales.TT_AFTER_TAI - TimeScales.tdbAfterTt(time);
        // The first state is at the time 0, unless that lies in a leap second.
        long micros = Math.max(
                0,
                Math.min(
                        999_999,
                        Math.round(1e6 * since.applyAsDouble(flight.path().span.from()))));
        double[] times = Spacing.of(flight.path(), flight::at);
        String head = """
                stk.v.11.0

                # %s
                %s
                BEGIN Ephemeris

                NumberOfEphemerisPoints %s
                ScenarioEpoch %s
                InterpolationMethod Lagrange
                InterpolationSamplesM1 %s
                DistanceUnit Kilometers
                CentralBody %s
                CoordinateSystem ICRF

                EphemerisTimePosVel

                """.formatted(
                        flight.name(),
                        lines("# ", flight.comments()),
                        times.length,
                        DateTimeFormatter.ofPattern("dd MMM uuuu HH:mm:ss.SSSSSS", Locale.US)
                                .format(Epochs.calendar(epoch).plusNanos(1000 * micros)),
                        Spacing.DEGREE,
                        Bodies.name(flight.centre()));
        return table(
                flight,
                times,
                head,
                time -> BigDecimal.valueOf(Math.round(1e6 * since.applyAsDouble(time)) - micros, 6)
                        .toPlainString(),
                "\nEND Ephemeris\n");
    }

    private static String lines(String mark, List<String> comments) {
        return comments.stream().map(comment -> mark + comment + "\n").collect(Collectors.joining());
    }

    private static FlightFormat.Content table(
            Flight flight, double[] times, String head, DoubleFunction<String> stamp, String foot) {
        return stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, US_ASCII), 1 << 16);
            out.write(head);
            for (double time : times) {
                out.write(stamp.apply(time));
                State state = flight.at(time);
                for (int i = 0; i < state.dimension(); i++) {
                    out.write(' ');
                    out.write(number(state.get(i)));
                }
                out.write('\n');
            }
            out.write(foot);
            out.flush();
        };
    }

    /** As % .16e would have it, but many times faster, and with the same digits on every version of Java. */
    static String number(double value) {
        String shortest = NumberOutput.toString(Math.abs(value), true);
        int mark = shortest.indexOf('E');
        int point = shortest.indexOf('.');
        String digits =
                shortest.substring(0, point) + shortest.substring(point + 1, mark < 0 ? shortest.length() : mark);
        int first = 0;
        while (value != 0 && digits.charAt(first) == '0') {
            first++;
        }
        int exponent = point - 1 - first + (mark < 0 ? 0 : Integer.parseInt(shortest.substring(mark + 1)));
        return (value < 0 ? "-" : " ") + digits.charAt(first) + "."
                + (digits.substring(first + 1) + "0".repeat(DIGITS)).substring(0, DIGITS - 1)
                + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
