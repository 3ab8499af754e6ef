package org.matrizant.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.work.structure.Structure;
import picocli.CommandLine.Option;

/** Names a manifold, a search for connections, a family of tori or trajectories, in place of orbits. */
final class StructureOptions {
    /** One by its kind and its name in a campaign. */
    record Named(Structure<?, ?, ?> kind, String name) {}

    @Option(
            names = "--manifold",
            paramLabel = "NAME",
            description = "The manifold of this name in a campaign's 'manifolds'.")
    @Nullable
    String manifold;

    @Option(
            names = "--connection",
            paramLabel = "NAME",
            description = "The connections of this name in a campaign's 'connections'.")
    @Nullable
    String connection;

    @Option(names = "--torus", paramLabel = "NAME", description = "The tori of this name in a campaign's 'tori'.")
    @Nullable
    String torus;

    @Option(
            names = "--trajectory",
            paramLabel = "NAME",
            description = "The trajectories of this name in a campaign's 'trajectories'.")
    @Nullable
    String trajectory;

    Optional<Named> named() {
        List<Named> given = Stream.of(
                        named("manifold", manifold),
                        named("connection", connection),
                        named("torus", torus),
                        named("trajectory", trajectory))
                .flatMap(Optional::stream)
                .toList();
        if (given.size() > 1) {
            throw new BadInput("give one of --manifold, --connection, --torus and --trajectory");
        }
        return given.stream().findFirst();
    }

    private static Optional<Named> named(String kind, @Nullable String name) {
        return Optional.ofNullable(name).map(given -> new Named(Structure.called(kind), given));
    }
}
