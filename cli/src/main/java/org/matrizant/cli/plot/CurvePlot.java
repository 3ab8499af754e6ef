package org.matrizant.cli.plot;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Diagram;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.internal.steady.Eigenvalues;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Stability;

/** Families as curves: solid where they are stable, dashed where not, with a mark at each special orbit. */
public final class CurvePlot {
    private static final int POINTS = 2000;
    private static final Color STABLE_BAND = new Color(0xe4f0e4);
    static final Map<Kind, Shape> SHAPES = new EnumMap<>(Map.of(
            Kind.FOLD,
            ShapeUtils.createUpTriangle(3.2f),
            Kind.BRANCH,
            new Ellipse2D.Double(-3, -3, 6, 6),
            Kind.PERIOD_DOUBLING,
            new Rectangle2D.Double(-2.6, -2.6, 5.2, 5.2),
            Kind.KREIN,
            ShapeUtils.createDiamond(3.5f),
            Kind.TORUS,
            ShapeUtils.createDownTriangle(3.2f),
            Kind.HOPF,
            star(),
            Kind.UNLOCATED,
            ShapeUtils.createRegularCross(3.5f, 0.5f),
            Kind.COLLISION,
            ShapeUtils.createDiagonalCross(3, 0.4f)));

    private final Subject subject;
    private final boolean indices;
    private final Field x;
    private final Field y;

    /** Drawn too, where {@link #y} is the greatest value of a variable that was asked for as such. */
    private final @Nullable Field least;

    private final boolean equilibria;

    /** The places among the families of those that have a curve of their own, and their curves. */
    private final Map<Integer, List<Line>> curves = new LinkedHashMap<>();

    /** Unless multipliers come in pairs, k does not tell a stable orbit from an unstable one. */
    private final boolean cycles;

    private final Chart chart;
    private final Legend keys = new Legend();
    private final boolean many;

    /** The axes are export columns, or null for those that suit the first family. */
    public CurvePlot(Subject subject, View view, @Nullable String across, @Nullable String up) {
        this.subject = subject;
        indices = view == View.STABILITY;
        equilibria = subject.families().stream()
                .anyMatch(family -> family.family().start().isSteady());
        Family first = subject.families().stream()
                .map(StoredFamily::family)
                .min(Comparator.comparing(Family::isNatural))
                .filter(unused -> equilibria)
                .orElse(subject.families().get(0).family());
        Diagram usual = Diagram.of(first, equilibria);
        x = numeric(across != null ? across : usual.x());
        Field height = numeric(up != null ? up : usual.y());
        // Beside equilibria a cycle stands by the least and the greatest value of a variable.
        Optional<String> variable = first.system().variables().stream()
                .filter(name -> equilibria && height.stem().equals(up == null ? "max_" + name : name))
                .findFirst();
        y = variable.map(name -> numeric("max_" + name).in(height.units())).orElse(height);
        least = variable.map(name -> numeric("min_" + name).in(height.units())).orElse(null);
        for (int i = 0; i < subject.families().size(); i++) {
            if (original(i) == i) {
                curves.put(i, subject.outlines().outline(subject.families().get(i), POINTS));
            }
        }
        curves.values().removeIf(List::isEmpty);
        if (curves.isEmpty()) {
            throw new BadInput("no orbit matches; 'matrizant families' shows each family's range");
        }
        cycles = equilibria
                || curves.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(line -> Multipliers.arePaired(line.orbit()));
        if (isSmooth(x) && (indices || isSmooth(y))) {
            Smoothing smoothing =
                    new Smoothing(List.copyOf(curves.values()), placed(x), indices ? heights() : List.of(placed(y)));
            curves.replaceAll((i, curve) -> smoothing.of(subject.families().get(i), curve));
        }
        String label = equilibria
                ? "Re λ of equilibria, ln |λ| of cycles"
                : cycles ? "ln |λ| of the largest nontrivial multipliers" : "Stability indices k = λ + 1/λ";
        chart = new Chart(
                axis(x),
                indices
                        ? new IndexAxis(label)
                        : least == null
                                ? axis(y)
                                : variable.map(name -> axis(numeric(name).in(y.units())))
                                        .orElseThrow(),
                540,
                400);
        frame(chart.plot.getDomainAxis(), x);
        if (!indices) {
            frame(chart.plot.getRangeAxis(), y);
        }
        many = Looks.areMany(drawn());
    }

    private static Shape star() {
        Path2D star = new Path2D.Double();
        star.moveTo(0, -5);
        for (int i = 1; i < 10; i++) {
            double radius = i % 2 == 0 ? 5 : 2.2;
            star.lineTo(radius * Math.sin(i * Math.PI / 5), -radius * Math.cos(i * Math.PI / 5));
        }
        star.closePath();
        return star;
    }

    /** Lets a stretch below a surface run out of the frame, where it would leave the other orbits only a corner. */
    private void frame(ValueAxis axis, Field field) {
        if (isLogarithmic(field) || lines().noneMatch(Subject::isBelowASurface)) {
            return;
        }
        Function<Stream<Line>, DoubleSummaryStatistics> range = lines ->
                lines.mapToDouble(number(field)).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics all = range.apply(lines());
        DoubleSummaryStatistics kept = range.apply(Stream.concat(
                lines().filter(line -> !Subject.isBelowASurface(line)),
                subject.members().stream().flatMap(List::stream).map(Query.Match::line)));
        double span = kept.getMax() - kept.getMin();
        if (span > 0 && all.getMax() - all.getMin() > 2 * span) {
            axis.setRange(
                    Math.max(all.getMin(), kept.getMin() - span / 4) - span / 20,
                    Math.min(all.getMax(), kept.getMax() + span / 4) + span / 20);
        }
    }

    private Field numeric(String name) {
        Field field = subject.query().fields().named(name);
        if (field.nature() == Field.Nature.TEXT) {
            throw new BadInput("the column " + Names.quote(name) + " holds text, and an axis needs numbers");
        }
        return field;
    }

    private static boolean isSmooth(Field field) {
        return Set.of(Field.Nature.ORBIT, Field.Nature.RANKED, Field.Nature.PARAMETER)
                .contains(field.nature());
    }

    private boolean isOfStates() {
        return x.nature() == Field.Nature.STATE || (!indices && y.nature() == Field.Nature.STATE);
    }

    /** The family whose curve a mirror image would hide, or else itself. */
    private int original(int i) {
        List<StoredFamily> families = subject.families();
        return isOfStates()
                        || subject.query().asked().stream()
                                .anyMatch(field ->
                                        field.nature() == Field.Nature.STATE || field.nature() == Field.Nature.TEXT)
                ? i
                : IntStream.range(0, families.size())
                        .filter(k -> families.get(k).id() == families.get(i).source())
                        .findFirst()
                        .orElse(i);
    }

    public Figure figure() {
        Legend below = new Legend();
        Looks looks = new Looks(drawn(), many ? below : subject.families().size() > 1 ? keys : new Legend());
        Map<Integer, String> labels = IntStream.range(0, subject.families().size())
                .boxed()
                .collect(Collectors.groupingBy(this::original, Collectors.mapping(subject::name, joining(", "))));
        for (Map.Entry<Integer, List<Line>> curve : curves.entrySet()) {
            Looks.Look look =
                    looks.next(subject.families().get(curve.getKey()), labels.getOrDefault(curve.getKey(), ""));
            Color colour = look.colour();
            String number = look.number();
            if (indices) {
                drawIndices(curve.getValue(), colour);
            } else {
                drawCharacteristic(subject.families().get(curve.getKey()), curve.getValue(), colour);
            }
            if (!number.isEmpty()) {
                Line middle = curve.getValue().get((int)
                        ((curve.getValue().size() - 1) * (0.45 + 0.5 * (Integer.parseInt(number) * 0.618 % 1))));
                chart.label(
                        number,
                        number(x).applyAsDouble(middle),
                        (indices ? heights().get(0) : number(y)).applyAsDouble(middle),
                        colour);
            }
        }
        addKeys();
        markMembers();
        return new Figure(subject.heading(isOfStates()), List.of(chart, keys.within(0)), below);
    }

    private void addKeys() {
        Color ink = subject.families().size() > 1 ? Color.BLACK : Palette.distinct(0);
        String symbol = cycles ? "λ" : "k";
        keys.line(indices ? symbol + "₁" : "stable", ink, Chart.SOLID);
        keys.line(indices ? symbol + "₂" : "unstable", ink, Chart.DASHED);
        if (indices
                && lines().anyMatch(line -> !cycles && line.orbit().stability().imaginary() != 0)) {
            keys.line("complex pair, real part", ink, Chart.DOTTED);
        }
        if (lines().anyMatch(Subject::isBelowASurface)) {
            keys.line("pale: below a surface", Palette.pale(ink), Chart.SOLID);
        }
        if (indices) {
            chart.plot.addRangeMarker(
                    new IntervalMarker(
                            IndexAxis.place(cycles ? -1e9 : -2), IndexAxis.place(cycles ? 0 : 2), STABLE_BAND),
                    Layer.BACKGROUND);
            keys.mark("stable", new Rectangle2D.Double(-9, -4, 18, 8), STABLE_BAND);
        } else {
            SHAPES.forEach((kind, shape) -> {
                if (lines().anyMatch(line -> line.orbit().kind() == kind)) {
                    keys.mark(kind.label(), shape, Color.WHITE);
                }
            });
        }
    }

    private List<StoredFamily> drawn() {
        return curves.keySet().stream().map(subject.families()::get).toList();
    }

    private Stream<Line> lines() {
        return curves.values().stream().flatMap(List::stream);
    }

    private List<ToDoubleFunction<Line>> heights() {
        return cycles
                ? List.of(logModulus(0), logModulus(1))
                : List.of(
                        index(Stability::first, true), index(Stability::second, true), index(Stability::first, false));
    }

    private void drawIndices(List<Line> curve, Color colour) {
        List<ToDoubleFunction<Line>> heights = heights();
        for (List<Line> run : stretches(curve, (a, b) -> true)) {
            for (int i = 0; i < heights.size(); i++) {
                chart.line(
                        run,
                        number(x),
                        heights.get(i),
                        tone(colour, run.get(0), run.get(1)),
                        List.of(Chart.SOLID, Chart.DASHED, Chart.DOTTED).get(i));
            }
        }
    }

    private void drawCharacteristic(StoredFamily family, List<Line> curve, Color colour) {
        if (family.isTile() || curve.size() == 1) {
            double size = family.isTile() ? 0.4 : 3;
            chart.marks(
                    curve,
                    number(x),
                    number(y),
                    colour,
                    colour,
                    new Ellipse2D.Double(-size / 2, -size / 2, size, size));
            return;
        }
        for (Field height : least == null || curve.get(0).orbit().isSteady() ? List.of(y) : List.of(y, least)) {
            for (List<Line> run : stretches(curve, CurvePlot::isStable)) {
                chart.line(
                        run,
                        number(x),
                        number(height),
                        tone(colour, run.get(0), run.get(1)),
                        isStable(run.get(0), run.get(1)) ? Chart.SOLID : Chart.DASHED);
            }
        }
        // Among many families, marks of full size would hide the curves.
        double size = many ? 0.55 : 1;
        curve.stream()
                .filter(line -> SHAPES.containsKey(line.orbit().kind()))
                .forEach(line -> chart.marks(
                        List.of(line),
                        number(x),
                        number(y),
                        tone(curves.size() > 1 ? colour : Color.BLACK, line, line),
                        Color.WHITE,
                        AffineTransform.getScaleInstance(size, size)
                                .createTransformedShape(SHAPES.get(line.orbit().kind()))));
    }

    private void markMembers() {
        for (Query.Match member : curves.keySet().stream()
                .flatMap(i -> subject.members().get(i).stream())
                .toList()) {
            List<ToDoubleFunction<Line>> heights = indices ? heights() : List.of(number(y));
            heights.forEach(height -> chart.marks(
                    List.of(member.line()),
                    number(x),
                    height,
                    Color.BLACK,
                    Color.BLACK,
                    new Ellipse2D.Double(-2.5, -2.5, 5, 5)));
            heights.stream()
                    .mapToDouble(height -> height.applyAsDouble(member.line()))
                    .filter(Double::isFinite)
                    .findFirst()
                    .ifPresent(height -> chart.label(
                            String.valueOf(member.level()),
                            number(x).applyAsDouble(member.line()),
                            height,
                            Color.BLACK));
        }
    }

    private static Color tone(Color colour, Line a, Line b) {
        return isBelow(a, b) ? Palette.pale(colour) : colour;
    }

    private static boolean isBelow(Line a, Line b) {
        return Subject.isBelowASurface(a) || Subject.isBelowASurface(b);
    }

    /** So is a mass ratio that goes through several powers of ten. */
    private boolean isLogarithmic(Field field) {
        if (!field.stem().equals("mu") || subject.system().bodyNames().isEmpty()) {
            return field.stem().equals("stability");
        }
        DoubleSummaryStatistics range = lines().mapToDouble(field::number).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > 1000 * range.getMin();
    }

    private ValueAxis axis(Field field) {
        String label = Text.label(field, subject.system());
        if (!isLogarithmic(field)) {
            return new Ticks(label);
        }
        return Chart.styled(field.stem().equals("mu") ? new Decades(label) : new LogarithmicAxis(label));
    }

    private ToDoubleFunction<Line> number(Field field) {
        return line -> field.number(subject.query().fields().lineFor(field, line));
    }

    /** In proportion to its place on the axis. */
    private ToDoubleFunction<Line> placed(Field field) {
        return isLogarithmic(field) ? line -> Math.log(field.number(line)) : field::number;
    }

    /** NaN, which leaves a gap, where the indices are not of the sort asked for. A Krein collision is of both. */
    private static ToDoubleFunction<Line> index(ToDoubleFunction<Stability> which, boolean real) {
        return line ->
                line.orbit().kind() == Kind.KREIN || (line.orbit().stability().imaginary() == 0) == real
                        ? IndexAxis.place(which.applyAsDouble(line.orbit().stability()))
                        : Double.NaN;
    }

    private static ToDoubleFunction<Line> logModulus(int place) {
        return line -> line.orbit().isSteady()
                ? Eigenvalues.of(line.orbit().monodromy()).values().stream()
                        .skip(place)
                        .findFirst()
                        .map(value -> IndexAxis.place(value.getReal()))
                        .orElse(Double.NaN)
                : Multipliers.nontrivial(line.system().model(), line.orbit()).stream()
                        .skip(place)
                        .limit(1)
                        .filter(multiplier -> !multiplier.isNoise())
                        .mapToDouble(multiplier -> IndexAxis.place(multiplier.logModulus()))
                        .findFirst()
                        .orElse(Double.NaN);
    }

    private static boolean isStable(Line a, Line b) {
        return Math.max(a.orbit().stability().index(), b.orbit().stability().index()) < 1 + 1e-6;
    }

    /** The runs of neighbours whose steps are alike, and on one side of a surface. A run ends where the selection has left a gap. */
    private static List<List<Line>> stretches(List<Line> curve, BiPredicate<Line, Line> trait) {
        int stride = 1 + (curve.get(curve.size() - 1).index() - curve.get(0).index()) / (POINTS - 1);
        BiFunction<Line, Line, List<Boolean>> look = (a, b) -> List.of(trait.test(a, b), isBelow(a, b));
        List<List<Line>> runs = new ArrayList<>();
        List<Line> run = List.of();
        for (int i = 1; i < curve.size(); i++) {
            Line a = curve.get(i - 1);
            Line b = curve.get(i);
            if (b.index() - a.index() > stride) {
                run = List.of();
                continue;
            }
            if (run.isEmpty() || !look.apply(run.get(0), run.get(1)).equals(look.apply(a, b))) {
                run = new ArrayList<>(List.of(a));
                runs.add(run);
            }
            run.add(b);
        }
        return runs;
    }
}
