package org.matrizant.continuation.start;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.RestrictedProblem;

/** The table of built-in families, with the starting procedure of each. */
final class Atlas {
    private static final List<String> RESONANCES =
            List.of("1-1", "1-2", "1-3", "1-4", "2-1", "2-3", "3-1", "3-2", "3-4", "4-1", "4-3");

    /** Twice round the secondary's orbit: families that wind on without end are cut here. */
    private static final Range TWO_TURNS = new Range(Double.NEGATIVE_INFINITY, 13);

    private static final Map<String, Recipe> RECIPES = new LinkedHashMap<>();

    /** Two built-in families that are each other's images. */
    private record Twins(String original, String image, boolean reversing) {}

    private static final List<Twins> TWINS = new ArrayList<>();

    static {
        for (int point = 1; point <= 3; point++) {
            RECIPES.put("lyapunov-l" + point, mode("the planar mode", point, false, 0));
        }
        for (int point = 1; point <= 3; point++) {
            northAndSouth(
                    "halo-l" + point,
                    branch(
                            "the first branch point of %s that is symmetric about the xz-plane",
                            "lyapunov-l" + point, 0, leavesThePlaneBy(RestrictedProblem.XZ_PLANE)));
        }
        for (int point = 1; point <= 3; point++) {
            RECIPES.put("vertical-l" + point, mode("the vertical mode", point, true, 0));
        }
        triangular("vertical", mode("the vertical mode", 4, true, 0));
        for (int point = 1; point <= 3; point++) {
            RECIPES.put(
                    "axial-l" + point,
                    branch(
                            "the first branch point of %s that is symmetric about the x-axis",
                            "lyapunov-l" + point, 0, leavesThePlaneBy(RestrictedProblem.X_AXIS)));
        }
        triangular(
                "axial",
                branch(
                        "the first branch point of %s that breaks its north-south symmetry",
                        "vertical-l4", 0, start -> start.bifurcation().q() == 2));
        triangular("short", mode("the faster planar mode", 4, false, 0));
        triangular("long", mode("the slower planar mode", 4, false, 1));
        Predicate<BranchStart> doubles = start -> start.bifurcation().q() == 2;
        northAndSouth(
                "butterfly",
                branch(
                        "the first period doubling of %s beyond its fold and stable stretch",
                        "halo-l2-north", 3, doubles));
        northAndSouth("dragonfly", branch("the second period doubling of %s", "halo-l2-north", 1, doubles));
        RECIPES.put("dro", Satellites.circle(true).within(TWO_TURNS));
        RECIPES.put("dpo", Satellites.outer(true).within(TWO_TURNS));
        RECIPES.put("lpo-east", Satellites.outer(false).within(TWO_TURNS));
        RECIPES.put("lpo-west", Satellites.circle(false).within(TWO_TURNS));
    }

    private Atlas() {}

    static List<String> names() {
        return Stream.concat(RECIPES.keySet().stream(), RESONANCES.stream().map(ratio -> "resonant-" + ratio))
                .toList();
    }

    static Optional<Recipe> recipe(String name) {
        return Optional.ofNullable(RECIPES.get(name)).or(() -> Resonance.recipe(name));
    }

    /** The mirror by which a built-in family is another's image, if it is one. */
    static Optional<Mirror> mirror(String name) {
        return TWINS.stream()
                .filter(twins -> twins.image().equals(name))
                .findFirst()
                .map(twins -> new Mirror(new BuiltIn(twins.original()), twins.reversing()));
    }

    /** The family into which a mirror turns this one, unless it is its own image. */
    static Optional<String> twin(String name, boolean reversing) {
        return TWINS.stream()
                .filter(twins -> twins.reversing() == reversing
                        && List.of(twins.original(), twins.image()).contains(name))
                .findFirst()
                .map(twins -> name.equals(twins.image()) ? twins.original() : twins.image());
    }

    private static void northAndSouth(String stem, Recipe north) {
        pair(stem + "-north", stem + "-south", false, north);
    }

    private static void triangular(String stem, Recipe leading) {
        pair(stem + "-l4", stem + "-l5", true, leading);
    }

    private static void pair(String name, String image, boolean reversing, Recipe recipe) {
        TWINS.add(new Twins(name, image, reversing));
        RECIPES.put(name, recipe);
        RECIPES.put(
                image,
                new Recipe(
                        "the mirror image of " + name,
                        recipe.spatial(),
                        recipe.behind(),
                        recipe.seed(),
                        recipe.periods()));
    }

    private static Recipe mode(String which, int point, boolean vertical, int slower) {
        String name = "L" + point;
        return new Recipe(
                which + " of " + name, vertical, Ending.about(Ending.Reason.EQUILIBRIUM, name, name), solver -> {
                    State equilibrium = Optional.ofNullable(
                                    Equilibria.of(solver.model()).get(name))
                            .orElseThrow(() -> StartException.absent(name, "this system has no " + name));
                    return LinearMode.at(solver.model(), equilibrium).stream()
                            .filter(mode -> mode.isVertical() == vertical)
                            .skip(slower)
                            .findFirst()
                            .orElseThrow(() -> StartException.absent(
                                    name,
                                    name + " has no such oscillation"
                                            + (point == 4 && !vertical ? " beyond Routh's mass ratio, 0.03852" : "")))
                            .seed(solver);
                });
    }

    private static Predicate<BranchStart> leavesThePlaneBy(Reflection reversor) {
        return start -> start.bifurcation().transverse()
                && start.bifurcation().q() == 1
                && start.newClosure() instanceof Closure.Reversible reversible
                && reversible.start().equals(reversor);
    }

    private static Recipe branch(String description, String parent, int skipped, Predicate<BranchStart> wanted) {
        return new Recipe(
                        description.formatted(parent),
                        true,
                        Ending.joining(parent, 1),
                        solver -> Scout.along(solver, new BuiltIn(parent)::seed)
                                .flatMap(member -> BranchStart.at(parent, member.orbit()).stream())
                                .filter(wanted)
                                .skip(skipped)
                                .findFirst()
                                .orElseThrow(() -> StartException.absent(
                                        parent,
                                        "there is no "
                                                + description.formatted(parent).substring("the ".length())))
                                .seed(solver))
                .within(TWO_TURNS);
    }
}
