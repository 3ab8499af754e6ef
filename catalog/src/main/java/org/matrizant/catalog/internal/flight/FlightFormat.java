package org.matrizant.catalog.internal.flight;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.continuation.orbit.Labelled;

/** The files that flight tools read. */
public enum FlightFormat implements Labelled {
    OEM("oem"),
    SPK("bsp", "spk"),
    STK("e");

    /** A file whose content is settled, so that nothing is refused once its first byte is out. */
    public interface Content {
        void write(OutputStream out) throws IOException;
    }

    @SuppressWarnings("ImmutableEnumChecker") // it is unmodifiable
    private final List<String> endings;

    FlightFormat(String... endings) {
        this.endings = List.of(endings);
    }

    /** The one with this name, or this ending of a file's name. */
    public static Optional<FlightFormat> of(String word) {
        return Stream.of(values())
                .filter(format -> format.label().equals(word) || format.endings.contains(word))
                .findFirst();
    }

    public String ending() {
        return endings.get(0);
    }

    /**
     * Lays out the states or the records.
     *
     * @throws org.matrizant.catalog.input.BadInput when the format cannot hold the flight
     */
    public Content of(Flight flight) {
        return switch (this) {
            case OEM -> TextEphemeris.oem(flight);
            case SPK -> ChebyshevFit.kernel(flight);
            case STK -> TextEphemeris.stk(flight);
        };
    }
}
