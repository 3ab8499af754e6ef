package org.matrizant.continuation.start;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.model.LibrationPoint;

/** A family of the restricted problem by its name. Each is a recipe for any mass ratio, never a stored orbit. */
public record BuiltIn(String name) implements Start {
    /** The first distant retrograde orbit, as a fraction of the secondary's Hill radius. */
    private static final double SMALL_CIRCLE = 0.01;

    private record Recipe(String description, boolean spatial, Ending behind, Function<Solver, Seed> seed) {}

    private static final Map<String, Recipe> RECIPES = recipes();

    public BuiltIn {
        if (!RECIPES.containsKey(name)) {
            throw new IllegalArgumentException("there is no built-in family '" + name + "'");
        }
    }

    public static List<String> names() {
        return List.copyOf(RECIPES.keySet());
    }

    /** The families that a name stands for: itself, or each one for {@code all}. Empty for an unknown name. */
    public static List<BuiltIn> named(String name) {
        return names().stream()
                .filter(known -> name.equals("all") || known.equals(name))
                .map(BuiltIn::new)
                .toList();
    }

    /** How the family is found. */
    public String description() {
        return recipe().description();
    }

    /** Whether its orbits leave the plane of the bodies. */
    public boolean spatial() {
        return recipe().spatial();
    }

    @Override
    public Seed seed(Solver solver) {
        return recipe().seed().apply(solver);
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.of(recipe().behind());
    }

    private Recipe recipe() {
        return requireNonNull(RECIPES.get(name));
    }

    private static Map<String, Recipe> recipes() {
        Map<String, Recipe> recipes = new LinkedHashMap<>();
        List<LibrationPoint> collinear = List.of(LibrationPoint.L1, LibrationPoint.L2, LibrationPoint.L3);
        for (LibrationPoint point : collinear) {
            recipes.put(name("lyapunov", point), mode("the planar mode", point, false));
        }
        for (LibrationPoint point : collinear) {
            String parent = name("lyapunov", point);
            for (String side : List.of("north", "south")) {
                recipes.put(
                        name("halo", point) + "-" + side,
                        new Recipe(
                                "the first vertical branch point of " + parent + ", " + side + "wards",
                                true,
                                new Ending(Ending.Reason.JOINED, parent),
                                solver -> Halo.seed(solver, new BuiltIn(parent).seed(solver), side.equals("north"))));
            }
        }
        for (LibrationPoint point : LibrationPoint.values()) {
            recipes.put(name("vertical", point), mode("the vertical mode", point, true));
        }
        for (LibrationPoint point : List.of(LibrationPoint.L4, LibrationPoint.L5)) {
            recipes.put(name("short", point), mode("the faster planar mode", point, false));
        }
        recipes.put(
                "dro",
                new Recipe(
                        "a small retrograde circle about the secondary",
                        false,
                        new Ending(Ending.Reason.LIMIT, "a circle of " + SMALL_CIRCLE + " Hill radii"),
                        solver -> {
                            double radius = SMALL_CIRCLE
                                    * solver.model().bodies().get(1).hillRadius();
                            return CircleStart.ofRadius(solver.model(), 1, radius, true)
                                    .seed(solver);
                        }));
        return recipes;
    }

    private static String name(String family, LibrationPoint point) {
        return family + "-" + point.name().toLowerCase(Locale.ROOT);
    }

    private static Recipe mode(String which, LibrationPoint point, boolean vertical) {
        return new Recipe(
                which + " of " + point,
                vertical,
                new Ending(Ending.Reason.EQUILIBRIUM, point.name()),
                solver -> LinearMode.at(solver.model(), point.in(solver.model())).stream()
                        .filter(mode -> mode.isVertical() == vertical)
                        .findFirst()
                        .orElseThrow(() -> StartException.absent(
                                point + " has no planar oscillation beyond Routh's mass ratio 0.03852"))
                        .seed(solver));
    }
}
