package org.matrizant.catalog.export.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.Line;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.internal.member.Eigenvectors;
import org.matrizant.continuation.internal.member.Extremes;
import org.matrizant.continuation.internal.member.Phase;
import org.matrizant.continuation.internal.steady.Eigenvalues;
import org.matrizant.continuation.internal.steady.HopfPoint;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.PropagationException;

/** What it takes an integration to know of one orbit. Each part is computed when it is first asked for. */
final class Survey {
    private final Line line;
    private final Orbit orbit;
    private final Model model;
    private final Viewpoint viewpoint;
    private final Map<String, Optional<Extremes>> extremes = new HashMap<>();
    private final Map<Integer, Optional<Eigenvectors.Vector>> vectors = new HashMap<>();
    private @Nullable List<Multiplier> multipliers;
    private @Nullable Eigenvectors eigenvectors;
    private @Nullable List<Complex> eigenvalues;
    private Track.@Nullable Sample start;
    private @Nullable Matrizant monodromy;

    /** The point whose eigenvectors are at hand, and its variations. */
    private Track.@Nullable Sample visited;

    private Optional<Phase> variations = Optional.empty();

    Survey(Line line, Viewpoint viewpoint) {
        this.line = line;
        this.viewpoint = viewpoint;
        orbit = line.orbit();
        model = line.system().model();
    }

    boolean isOf(Line other) {
        return orbit.equals(other.orbit()) && line.system().equals(other.system());
    }

    /** Empty where the orbit runs through a singularity. */
    private static <T> Optional<T> integrated(Supplier<T> integration) {
        try {
            return Optional.of(integration.get());
        } catch (PropagationException e) {
            return Optional.empty();
        }
    }

    private Optional<Body> secondary() {
        return model.bodies().stream()
                .filter(body -> body.name().equals("secondary"))
                .findFirst();
    }

    private Optional<Extremes> apsides() {
        return extremes.computeIfAbsent(
                "", unused -> secondary().flatMap(body -> integrated(() -> Extremes.ofDistance(model, orbit, body))));
    }

    double apoapsis() {
        return apsides()
                .flatMap(apsides ->
                        secondary().map(body -> body.distance(apsides.greatest().state())))
                .orElse(Double.NaN);
    }

    /** Half the extent in x, or the greatest |y| or |z|. */
    double amplitude(String variable) {
        int i = line.system().variables().indexOf(variable);
        if (i < 0) {
            return model.dynamics().frame().isPresent() || !model.bodies().isEmpty() ? 0 : Double.NaN;
        }
        double least = stored(variable, Extremes::least);
        double greatest = stored(variable, Extremes::greatest);
        return variable.equals("x") ? (greatest - least) / 2 : Math.max(-least, greatest);
    }

    /** The least or the greatest value of a variable, from the viewpoint's origin. It has none along inertial axes. */
    double extreme(String variable, Function<Extremes, Track.Sample> which) {
        int i = line.system().variables().indexOf(variable);
        return i < 0 || viewpoint.frame() != Viewpoint.Axes.ROTATING
                ? Double.NaN
                : viewpoint
                        .state(line.system(), new Track.Sample(0, orbit.state().with(i, stored(variable, which))))
                        .get(i);
    }

    private double stored(String variable, Function<Extremes, Track.Sample> which) {
        int i = line.system().variables().indexOf(variable);
        return extremes.computeIfAbsent(variable, unused -> integrated(() -> Extremes.ofComponent(model, orbit, i)))
                .map(found -> which.apply(found).state().get(i))
                .orElse(Double.NaN);
    }

    /** The time on the system's clock at the viewpoint's phase. */
    double startTime() {
        return orbit.startTime() + start().time();
    }

    /** Number i by falling real part, if the orbit is an equilibrium; else NaN. */
    Complex eigenvalue(int i) {
        if (eigenvalues == null) {
            eigenvalues = orbit.isSteady() ? Eigenvalues.of(orbit.monodromy()).values() : List.of();
        }
        return i < eigenvalues.size() ? eigenvalues.get(i) : Complex.NaN;
    }

    Optional<HopfPoint.Coefficient> hopf() {
        return orbit.isSteady() && orbit.period() > 0
                ? HopfPoint.coefficient(model, orbit.state(), orbit.period())
                : Optional.empty();
    }

    /** The state at the viewpoint's phase, with its time after the stored one. */
    private Track.Sample start() {
        if (start == null) {
            Viewpoint.Point phase = viewpoint.phase();
            if (orbit.isSteady()) {
                start = new Track.Sample(0, orbit.state());
            } else if (phase.apsis().isEmpty()) {
                double time = phase.time(orbit.period(), line.system());
                start = time == 0
                        ? new Track.Sample(0, orbit.state())
                        : Track.at(model, orbit, List.of(time)).get(0);
            } else {
                start = apsides()
                        .map(phase.apsis().equals("periapsis") ? Extremes::least : Extremes::greatest)
                        .orElse(new Track.Sample(0, orbit.state().times(Double.NaN)));
            }
        }
        return start;
    }

    /** So many states at equal times over a period from the phase, with the times from there. */
    List<Track.Sample> samples(int count) {
        Track.Sample first = start();
        if (count < 2 || orbit.isSteady()) {
            return List.of(new Track.Sample(0, first.state()));
        }
        List<Double> times = IntStream.range(0, count - 1)
                .mapToObj(i -> orbit.period() * i / (count - 1))
                .toList();
        Map<Double, State> states = new HashMap<>();
        Track.at(model, orbit, times.stream().map(this::stored).sorted().toList())
                .forEach(sample -> states.put(sample.time(), sample.state()));
        states.put(first.time(), first.state());
        State end = Track.end(model, orbit);
        return Stream.concat(
                        times.stream()
                                .filter(time -> states.containsKey(stored(time)))
                                .map(time -> new Track.Sample(time, requireNonNull(states.get(stored(time))))),
                        Stream.of(new Track.Sample(orbit.period(), first.state())))
                .map(sample -> turned(sample, end))
                .toList();
    }

    /** Beyond the stored period, an angle has made its turns up to that one's {@code end}. */
    private Track.Sample turned(Track.Sample sample, State end) {
        return model.angles().isEmpty() || start().time() + sample.time() < orbit.period()
                ? sample
                : new Track.Sample(sample.time(), sample.state().plus(end.minus(orbit.state())));
    }

    /** The same for a smooth drawing. */
    List<Track.Sample> toDraw(int least) {
        if (orbit.isSteady() || !model.angles().isEmpty()) {
            return Track.toDraw(model, orbit, least); // neither has a phase that would show
        }
        double period = orbit.period();
        return Stream.concat(
                        Track.toDraw(model, orbit, least).stream()
                                .map(sample -> new Track.Sample(
                                        (sample.time() + period - start().time()) % period, sample.state())),
                        samples(2).stream())
                .sorted(Comparator.comparingDouble(Track.Sample::time))
                .toList();
    }

    /** A time after the phase, as one after the stored state. */
    private double stored(double time) {
        return (start().time() + time % orbit.period()) % orbit.period();
    }

    /** From the phase, in the rotating frame. */
    Matrizant monodromy() {
        if (monodromy == null) {
            monodromy = start().time() == 0
                    ? orbit.monodromy()
                    : integrated(() -> Phase.at(model, orbit, start()).monodromy())
                            .orElseGet(() -> Matrizant.of(model.dimension(), (i, j) -> Double.NaN));
        }
        return monodromy;
    }

    List<Multiplier> multipliers() {
        if (multipliers == null) {
            multipliers = Multipliers.of(model, orbit);
        }
        return multipliers;
    }

    /** Of multiplier i, at one of the {@link #samples}, along the viewpoint's axes and of unit length. */
    Optional<Eigenvectors.Vector> eigenvector(int i, Track.Sample sample) {
        if (orbit.isSteady()) {
            return Optional.empty();
        }
        Track.Sample point = new Track.Sample(stored(sample.time()), sample.state());
        if (!sample.equals(visited)) {
            visited = sample;
            vectors.clear();
            variations = integrated(() -> Phase.at(model, orbit, point));
        }
        if (eigenvectors == null) {
            eigenvectors = new Eigenvectors(model, orbit, multipliers());
        }
        Eigenvectors all = eigenvectors;
        boolean wrapped = start().time() + sample.time() >= orbit.period();
        return vectors.computeIfAbsent(
                i,
                unused -> variations
                        .filter(phase -> i < multipliers().size())
                        .flatMap(phase -> all.at(i, point, phase, wrapped))
                        .map(vector -> vector.map(part -> viewpoint.variation(part, sample.time()))
                                .unit()));
    }
}
