package org.matrizant.catalog.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** The other ways in which a row may have been meant, and the words and options for each. */
final class Misreadings {
    /** In km, the distances between the bodies that papers take where JPL's catalog has its own. */
    private static final Map<NamedSystem, List<Double>> USUAL_DISTANCES = Map.of(
            NamedSystem.EARTH_MOON, List.of(384_400.0),
            NamedSystem.SUN_MARS, List.of(227_939_200.0),
            NamedSystem.MARS_PHOBOS, List.of(9376.0),
            NamedSystem.JUPITER_EUROPA, List.of(670_900.0, 671_100.0),
            NamedSystem.SATURN_TITAN, List.of(1_221_870.0),
            NamedSystem.SATURN_ENCELADUS, List.of(238_020.0));

    /** A position in km is above the first, and a normalised one below the second. */
    private static final double LEAST_KM = 5;

    private static final double MOST_NORMALISED = 100;

    /** So many of the columns that are ignored are tried as a variable that has none. */
    private static final int MOST_STRAYS = 8;

    private final TableRow row;
    private final Reading stated;
    private final TableOptions options;
    private final SystemDefinition system;

    Misreadings(TableRow row, TableOptions options) {
        this.row = row;
        this.stated = row.reading();
        this.options = options;
        this.system = row.system();
    }

    /** Those with the fewest changes first, beginning with the reading that is stated. */
    List<Reading> all() {
        Stream<Reading> usual = conventions().stream()
                .flatMap(convention -> periods(convention).map(header -> new Reading(header, convention)))
                .filter(reading -> reading.convention().lengthUnit() == null || isPhysical(reading))
                .flatMap(this::jacobis);
        return Stream.of(Stream.of(stated), usual, strays(stated), jacobiForPeriod())
                .flatMap(readings -> readings)
                .distinct()
                .sorted(Comparator.comparingInt(this::changes))
                .toList();
    }

    private List<Convention> conventions() {
        if (!stated.header().names().mechanical()) {
            return List.of(stated.convention());
        }
        boolean restricted = system instanceof SystemDefinition.Restricted;
        // Where half a turn is a symmetry it only gives the twin of an orbit, and nothing can tell which was meant.
        boolean lopsided = system instanceof SystemDefinition.Restricted problem && problem.mu() != 0.5;
        Convention own = stated.convention();
        List<Convention> conventions = new ArrayList<>();
        for (Origin origin : restricted ? List.of(Origin.values()) : List.of(own.origin())) {
            for (boolean turned :
                    lopsided ? List.of(false, true) : List.of(own.frame().turned())) {
                for (Frame.Rates rates : Frame.Rates.values()) {
                    for (boolean physical : unitsOfPosition()) {
                        Frame frame = new Frame(turned, rates);
                        conventions.add(new Convention(origin, frame, physical, own.lengthUnit(), own.timeUnit()));
                        distances().forEach(km -> conventions.add(new Convention(origin, frame, physical, km, null)));
                    }
                }
            }
        }
        return conventions;
    }

    /** Whether the columns with no unit may be in km: both, one or neither, by the size of the position. */
    private List<Boolean> unitsOfPosition() {
        OptionalDouble size = stated.header()
                .quantities()
                .filter(heading -> stated.header().names().isPosition(heading.meaning())
                        && heading.unit().isEmpty())
                .mapToDouble(heading -> Math.abs(row.value(heading)))
                .filter(Double::isFinite)
                .max();
        if (stated.convention().scale(system).isEmpty()) {
            return List.of(false);
        }
        return Stream.of(false, true)
                .filter(km ->
                        size.isEmpty() || (km ? size.getAsDouble() > LEAST_KM : size.getAsDouble() < MOST_NORMALISED))
                .toList();
    }

    private List<Double> distances() {
        return options.lengthUnit() != null || options.timeUnit() != null
                ? List.of()
                : Stream.of(NamedSystem.values())
                        .filter(named -> system.units().equals(Optional.of(named.scale())))
                        .flatMap(named -> USUAL_DISTANCES.getOrDefault(named, List.of()).stream())
                        .toList();
    }

    private static boolean isPhysical(Reading reading) {
        return reading.header()
                .quantities()
                .anyMatch(heading ->
                        heading.unit().isEmpty() ? reading.convention().physical() : !heading.isNormalised());
    }

    private Stream<Header> periods(Convention convention) {
        Header header = stated.header();
        Heading period = header.columns().get(Heading.PERIOD);
        if (period == null || Double.isNaN(row.value(period))) {
            return Stream.of(header);
        }
        List<String> units =
                !period.unit().isEmpty() || convention.scale(system).isEmpty()
                        ? List.of(period.unit())
                        : List.of("", convention.physical() ? "nd" : "days", "h", "s");
        return units.stream()
                .flatMap(unit -> Stream.of(Heading.Form.PLAIN, Heading.Form.HALF, Heading.Form.QUARTER)
                        .map(form -> header.with(period.in(unit).as(form))));
    }

    private Stream<Reading> jacobis(Reading reading) {
        Heading jacobi = reading.header().columns().get(Heading.JACOBI);
        if (jacobi == null || !reading.header().names().mechanical()) {
            return Stream.of(reading);
        }
        List<String> units =
                jacobi.unit().isEmpty() && reading.convention().physical() ? List.of("", "nd") : List.of(jacobi.unit());
        return units.stream()
                .flatMap(unit -> Stream.of(
                                Heading.Form.PLAIN,
                                Heading.Form.SHIFTED,
                                Heading.Form.ENERGY,
                                Heading.Form.SHIFTED_ENERGY)
                        .map(form -> new Reading(
                                reading.header().with(jacobi.in(unit).as(form)), reading.convention())));
    }

    /** A column whose heading is not known may be a component that the table seems to leave out. */
    Stream<Reading> strays(Reading reading) {
        Header header = reading.header();
        return header.ignored(row.width()).stream()
                .map(column -> new Heading(column, header.label(column), "", Heading.Form.PLAIN, "", true))
                .filter(stray -> Math.abs(row.value(stray)) > 0)
                .limit(MOST_STRAYS)
                .flatMap(stray -> system.variables().stream()
                        .filter(name -> !header.has(name))
                        .map(name -> new Heading(stray.column(), stray.text(), name, stray.form(), "", true)))
                .map(heading -> new Reading(header.with(heading), reading.convention()));
    }

    /** The number after a state that has no heading may be its Jacobi constant. */
    private Stream<Reading> jacobiForPeriod() {
        Header header = stated.header();
        return header.get(Heading.PERIOD).stream()
                .filter(period -> !header.has(Heading.JACOBI) && system.model().hasIntegral())
                .map(period -> new Heading(
                        period.column(),
                        String.valueOf(period.column() + 1),
                        Heading.JACOBI,
                        Heading.Form.PLAIN,
                        "",
                        true))
                .map(jacobi -> new Reading(header.without(Heading.PERIOD).with(jacobi), stated.convention()));
    }

    int changes(Reading reading) {
        return differences(reading).size();
    }

    /** Whether a reading may be taken unasked: it overrules no option, and gives no meaning to an unknown heading. */
    boolean isOpen(Reading reading) {
        Convention own = stated.convention();
        Convention other = reading.convention();
        return (options.origin() == null || own.origin() == other.origin())
                && (options.frame() == null || own.frame().equals(other.frame()))
                && (options.units() == null || own.physical() == other.physical())
                && (options.heading() == null || stated.header().equals(reading.header()))
                && stated.header()
                        .columns()
                        .keySet()
                        .equals(reading.header().columns().keySet());
    }

    /** How a reading differs from the one that is stated, in words and then as options. */
    String describe(Reading reading) {
        Convention own = stated.convention();
        Convention other = reading.convention();
        TableOptions.Spelling spelling = options.spelling();
        List<String> flags = new ArrayList<>();
        if (own.origin() != other.origin()) {
            flags.add(spelling.of("from-origin", other.origin().label()));
        }
        if (!own.frame().equals(other.frame())) {
            flags.add(spelling.of("from-frame", other.frame().label()));
        }
        if (own.physical() != other.physical()) {
            flags.add(spelling.of("units", (other.physical() ? Units.KM : Units.NORMALISED).label()));
        }
        if (other.lengthUnit() != null && own.lengthUnit() == null) {
            flags.add(spelling.of("length-unit", Numbers.plain(other.lengthUnit()) + "km"));
        }
        if (!stated.header().equals(reading.header())) {
            flags.add(spelling.of("heading", reading.header().canonical()));
        }
        return flags.isEmpty()
                ? "it is read as it stands, unlike the other rows"
                : String.join(" and ", differences(reading)) + " (" + spelling.join(flags) + ")";
    }

    private List<String> differences(Reading reading) {
        Convention own = stated.convention();
        Convention other = reading.convention();
        List<String> words = new ArrayList<>();
        if (own.origin() != other.origin()) {
            words.add("the origin is the " + other.origin().label());
        }
        if (own.frame().turned() != other.frame().turned()) {
            words.add("the primary is at " + (other.frame().turned() ? "+mu" : "-mu"));
        }
        if (own.frame().rates() != other.frame().rates()) {
            words.add(other.frame().rates() == Frame.Rates.VELOCITIES ? "it gives velocities" : "it gives momenta");
        }
        if (own.physical() != other.physical()) {
            words.add(other.physical() ? "its units are km, km/s and days" : "its units are normalised");
        }
        if (other.lengthUnit() != null && own.lengthUnit() == null) {
            words.add("the bodies are " + Numbers.plain(other.lengthUnit()) + " km apart");
        }
        reading.header().quantities().forEach(heading -> {
            Heading before = stated.header().columns().get(heading.meaning());
            if (before == null) {
                words.add("the column " + heading.text() + " is "
                        + (heading.meaning().equals(Heading.JACOBI) ? "the Jacobi constant" : heading.meaning()));
                return;
            }
            String what = heading.meaning().equals(Heading.PERIOD) ? "period" : "Jacobi constant";
            if (before.form() != heading.form()) {
                words.add(
                        heading.form() == Heading.Form.PLAIN
                                ? "the column " + Names.quote(heading.text()) + " is the " + what + " itself"
                                : heading.form().explanation);
            }
            if (!before.unit().equals(heading.unit())) {
                words.add("the " + what + " is " + (heading.isNormalised() ? "normalised" : "in " + heading.unit()));
            }
        });
        return words;
    }
}
