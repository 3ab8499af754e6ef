package org.matrizant.coordinator.work.trajectory;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.campaign.Yaml;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;

/**
 * The part of the user's kernels that some trajectories need. It travels and is stored with them.
 *
 * @param name that of the files, without their folders
 * @param data an SPK kernel, in Base64
 */
public record Excerpt(String name, String data) {
    private static final int LONGEST_NAME = 200;

    /** Of its text: 160 years of the Sun, the Earth and the Moon, and less than the longest that JSON is read back at. */
    private static final int MOST_STORED = 16 << 20;

    /** Cuts one. */
    public static Excerpt of(String name, Kernels kernels, List<Integer> bodies, Collection<Ephemeris.Span> spans) {
        return new Excerpt(name, Base64.getEncoder().encodeToString(Kernels.bytes(kernels.excerpt(bodies, spans))));
    }

    /** Opens the value of a key {@code kernel}: files, or what {@link #yaml} has written in their place. */
    static Excerpt read(Value kernel, List<Integer> bodies, Function<Kernels, List<Ephemeris.Span>> spans) {
        try (Kernels kernels = new Kernels()) {
            String name = kernel.isText() || kernel.isList() ? files(kernel, kernels) : inline(kernel, kernels);
            Excerpt excerpt = kernel.checking(() -> of(name, kernels, bodies, spans.apply(kernels)));
            if (excerpt.data.length() > MOST_STORED) {
                throw kernel.refusal("more than " + (MOST_STORED >> 20)
                        + " MiB of it would be stored; ask for fewer years or bodies");
            }
            return excerpt;
        }
    }

    private static String files(Value kernel, Kernels kernels) {
        Path campaign = kernel.file();
        if (campaign == null) {
            throw kernel.refusal(
                    "a server reads no files; 'matrizant submit' sends along what is needed of the kernel");
        }
        if (kernel.list().isEmpty()) {
            throw kernel.refusal("the list is empty. " + Kernels.WHERE);
        }
        return name(kernel.list().stream()
                .map(file -> {
                    String text = file.text();
                    return file.checking(() -> {
                        Path path = campaign.resolveSibling(text);
                        kernels.add(path);
                        return path;
                    });
                })
                .toList());
    }

    /** Of some files. */
    public static String name(List<Path> files) {
        return shown(
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(joining(" with ")));
    }

    private static String shown(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME))
                .replaceAll("[\\p{Cc}\\p{Cs}]", "?")
                .strip();
    }

    private static String inline(Value kernel, Kernels kernels) {
        Value.Keys keys = kernel.keys("name", "data");
        String name = shown(keys.need("name").text());
        Value data = keys.need("data");
        byte[] bytes = data.binary().orElseThrow(() -> data.refusal("expected a kernel's bytes, tagged !!binary"));
        data.checking(() -> kernels.add(name, bytes));
        return name;
    }

    String yaml() {
        return "{name: " + Yaml.quoted(name) + ", data: !!binary \"" + data + "\"}";
    }

    /** It holds no file, and so need not be closed. */
    Kernels open() {
        return new Kernels().add(name, Base64.getDecoder().decode(data));
    }
}
