package org.matrizant.coordinator.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Branching;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.dynamics.model.SystemDefinition;
import org.slf4j.LoggerFactory;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads a campaign, and refuses all that can be known to be wrong before any orbit is computed. */
public final class CampaignFile {
    public static final int MAX_BYTES = 8 << 20;
    static final int MAX_FAMILIES = 100_000;
    private static final int MAX_DEPTH = 10;
    private static final int MAX_MULTIPLE = 12;

    private CampaignFile() {}

    /** The campaign in a file, with its notes on standard error. */
    public static Campaign read(Path file) {
        return read(file, note -> System.err.println("matrizant: " + note));
    }

    /**
     * The campaign in a file. One that gives no name has the file's.
     *
     * @param notes is told of each column of a table that is ignored, and each row that is read another way or left out
     */
    public static Campaign read(Path file, Consumer<String> notes) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return parse(
                Yaml.read(file.toString(), TextFile.readWords(file, MAX_BYTES), notes)
                        .in(file),
                stem);
    }

    /** The system of a campaign file, which needs nothing else. */
    public static SystemDefinition system(Path file) {
        return SystemSection.read(Yaml.read(file.toString(), TextFile.readWords(file, MAX_BYTES), note -> {})
                .keys()
                .need("system"));
    }

    /** A system as it is written after {@code system:}. */
    public static SystemDefinition system(String source, String text) {
        return SystemSection.read(Yaml.read(source, text, note -> {}));
    }

    /**
     * The campaign in a text, which may name no file. Its notes go to the log.
     *
     * @param source what to call the text in messages
     * @param defaultName null when the text must give a name
     */
    public static Campaign parse(String source, String text, @Nullable String defaultName) {
        return parse(
                source,
                text,
                defaultName,
                note -> LoggerFactory.getLogger(CampaignFile.class).warn("{}", note));
    }

    /** The same, with its notes as for a file. */
    public static Campaign parse(String source, String text, @Nullable String defaultName, Consumer<String> notes) {
        return parse(Yaml.read(source, text, notes), defaultName);
    }

    /** A file's text with each table that it names, and the needed span of each kernel, written into it, for a server that cannot read those. */
    public static String selfContained(Path file) {
        StringBuilder text = new StringBuilder(TextFile.readWords(file, MAX_BYTES));
        Value.Keys keys =
                Yaml.read(file.toString(), text.toString(), note -> {}).in(file).keys();
        // From the end of the text to its start, so that each finds its place unmoved.
        Map<Integer, Runnable> changes = new TreeMap<>(Comparator.reverseOrder());
        keys.get("families").stream()
                .flatMap(families -> families.list().stream())
                .filter(family -> !family.isText())
                .flatMap(family -> family.keys().get("start").stream())
                .filter(start -> !start.isText() && start.keys().has("file"))
                .forEach(start -> changes.put(
                        start.placeOf("file"),
                        () -> start.replace(
                                text,
                                "file",
                                "table: " + TableStart.inline(start.keys().need("file")))));
        for (Section<?, ?, ?> kind : Section.all()) {
            keys.get(kind.name())
                    .ifPresent(value -> kind.selfContained(
                            value,
                            SystemSection.read(keys.need("system")),
                            (mapping, key, yaml) -> changes.put(
                                    mapping.placeOf(key), () -> mapping.replace(text, key, key + ": " + yaml))));
        }
        changes.values().forEach(Runnable::run);
        if (text.toString().getBytes(UTF_8).length > MAX_BYTES) {
            throw new BadInput(
                    file + ": with its tables and kernels written into it, it is larger than a server's limit of "
                            + (MAX_BYTES >> 20)
                            + " MiB; keep fewer rows in the tables, and of trajectories bound the period, or put fewer years and bodies in one campaign");
        }
        return text.toString();
    }

    private static Campaign parse(Value top, @Nullable String defaultName) {
        Value.Keys keys = top.keys(Stream.concat(
                        Stream.of("name", "system", "families", "branches", "sweep", "search"),
                        Section.all().stream().map(Section::name))
                .toArray(String[]::new));
        String name = defaultName == null || keys.has("name")
                ? keys.need("name").name()
                : top.checking(() -> Names.checked(defaultName));
        SystemDefinition base = SystemSection.read(keys.need("system"));
        Branching branches =
                keys.get("branches").map(given -> branches(given, base)).orElse(Branching.NONE);
        int multiple = highestMultiple(branches);
        Map<String, SystemDefinition> systems =
                keys.get("sweep").map(sweep -> SweepSection.read(sweep, base)).orElse(Map.of("", base));
        FamilySection section = new FamilySection(systems.size() > 1, new FamilyStart(base, branches));
        Map<String, NamedFamily> families = new LinkedHashMap<>();
        IdentityHashMap<Node, List<NamedFamily>> tabled = new IdentityHashMap<>();
        TaskSections tasks = new TaskSections(keys, branches.depth() > 0 || keys.has("search"));
        systems.forEach((suffix, system) -> {
            Map<String, Family> earlier = new LinkedHashMap<>();
            BiConsumer<Value, NamedFamily> add = (item, family) -> {
                NamedFamily named =
                        new NamedFamily(family.name() + suffix, family.family().watching(multiple), family.tentative());
                earlier.put(family.name(), named.family());
                if (families.put(named.name(), named) != null) {
                    throw item.refusal("the family " + Names.quote(family.name()) + " stands twice");
                }
                if (families.size() > MAX_FAMILIES) {
                    throw item.refusal("a campaign names at most " + MAX_FAMILIES + " families");
                }
            };
            for (Value item : (keys.has("search") || tasks.areAsked())
                            && keys.get("families").isEmpty()
                    ? List.<Value>of()
                    : keys.need("families").list()) {
                // A table is of the system as it is written. To the others of a sweep its orbits are guesses.
                List<NamedFamily> found = startsFromATable(item)
                        ? tabled.computeIfAbsent(item.node(), unused -> section.read(item, base, Map.of())).stream()
                                .map(one -> one.with(
                                        one.family().from(system, one.family().start())))
                                .toList()
                        : section.read(item, system, earlier);
                found.forEach(family -> add.accept(item, family));
            }
            keys.get("search")
                    .ifPresent(search -> SearchSection.read(search, system).forEach(tile -> add.accept(search, tile)));
            tasks.read(system, suffix, earlier.keySet(), add);
        });
        if (families.isEmpty() && tasks.tasks().isEmpty()) {
            throw keys.need("families").refusal("the list is empty");
        }
        // A sweep may bring in a parameter that the system as written has no column for.
        SystemDefinition first = systems.values().iterator().next();
        return new Campaign(
                name,
                first.parameters().size() > base.parameters().size()
                        ? ((SystemDefinition.Restricted) base).with("q1", 1)
                        : base,
                List.copyOf(families.values()),
                branches,
                tasks.tasks());
    }

    static int highestMultiple(Branching branches) {
        return Math.max(Problem.DEFAULT_MULTIPLE, Collections.max(branches.multiples()));
    }

    private static boolean startsFromATable(Value item) {
        return !item.isText()
                && item.keys()
                        .get("start")
                        .filter(start -> !start.isText()
                                && (start.keys().has("file") || start.keys().has("table")))
                        .isPresent();
    }

    private static Branching branches(Value value, SystemDefinition system) {
        Value.Keys keys = value.keys("depth", "multiples", "until");
        List<Integer> multiples = keys.get("multiples").stream()
                .flatMap(list -> list.list().stream())
                .map(item -> item.integer(1, MAX_MULTIPLE))
                .toList();
        return new Branching(
                keys.get("depth").map(depth -> depth.integer(0, MAX_DEPTH)).orElse(1),
                multiples.isEmpty() ? Branching.NONE.multiples() : multiples,
                keys.get("until").map(until -> UntilSection.read(until, system)).orElse(null));
    }
}
