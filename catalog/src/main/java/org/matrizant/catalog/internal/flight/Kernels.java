package org.matrizant.catalog.internal.flight;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris.Span;
import org.matrizant.dynamics.internal.ephemeris.Segment;

/** SPK kernels that are open together, from which excerpts are cut. Where two place a body, the later holds. */
public final class Kernels implements AutoCloseable {
    /** For whoever has none. */
    public static final String WHERE = "Get JPL's de440s.bsp (31 MB, for 1849 to 2150) from"
            + " https://naif.jpl.nasa.gov/pub/naif/generic_kernels/spk/planets/de440s.bsp";

    /** More than de440s has, in some 100 MB. */
    private static final int MOST_YEARS = 400;

    private static final int LISTED = 16;

    private final List<String> names = new ArrayList<>();
    private final List<FileChannel> files = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();

    private record Bytes(String name, long size, Reader reader) implements SpkReader.Source {
        @Override
        public ByteBuffer read(long position, int count) {
            try {
                return reader.read(position, count);
            } catch (IOException e) {
                throw new BadInput(name + ": " + e.getMessage());
            }
        }
    }

    private interface Reader {
        ByteBuffer read(long position, int count) throws IOException;
    }

    /** Reads a file's directory. */
    public Kernels add(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInput(file + ": this is " + (Files.isDirectory(file) ? "a folder" : "a pipe or a device")
                    + ", not a file");
        }
        try {
            FileChannel channel = FileChannel.open(file);
            files.add(channel);
            return add(new Bytes(file.toString(), channel.size(), (position, count) -> {
                ByteBuffer bytes = ByteBuffer.allocate(count);
                while (bytes.hasRemaining()) {
                    if (channel.read(bytes, position + bytes.position()) < 0) {
                        throw new IOException("it has become shorter while it was read");
                    }
                }
                return bytes.flip();
            }));
        } catch (NoSuchFileException e) {
            throw new BadInput(file + ": there is no such file. " + WHERE);
        } catch (AccessDeniedException e) {
            throw new BadInput(file + ": permission to read it is denied");
        } catch (IOException e) {
            throw new BadInput(file + ": " + e.getMessage());
        }
    }

    /** The same for one in memory. */
    public Kernels add(String name, byte[] kernel) {
        return add(new Bytes(
                name,
                kernel.length,
                (position, count) ->
                        ByteBuffer.wrap(Arrays.copyOfRange(kernel, (int) position, (int) position + count))));
    }

    private Kernels add(Bytes source) {
        segments.addAll(SpkReader.segments(source));
        names.add(source.name());
        return this;
    }

    /**
     * What places some bodies over some spans, in memory.
     *
     * @throws BadInput when a body or a time is lacking, or a record is damaged
     */
    public Ephemeris excerpt(List<Integer> bodies, Collection<Span> spans) {
        require(bodies, spans);
        if (Ephemeris.joined(spans).stream()
                        .mapToDouble(span -> span.to() - span.from())
                        .sum()
                > MOST_YEARS * 365.25 * Epochs.DAY) {
            throw new BadInput("at most " + MOST_YEARS + " years of a kernel are read for one set of trajectories");
        }
        return explained(spans, () -> new Ephemeris(segments).excerpt(bodies, spans));
    }

    /** Refuses spans that they do not cover, by their directories alone. */
    public void require(List<Integer> bodies, Collection<Span> spans) {
        Ephemeris all = new Ephemeris(segments);
        for (Span span : spans) {
            explained(List.of(span), () -> {
                double reached = all.reach(bodies, span);
                // From there on it throws the gap.
                return reached < span.to() ? all.reach(bodies, new Span(reached, span.to())) : reached;
            });
        }
    }

    /** The part of each span, from its start, over which they place some bodies. */
    public List<Span> covered(List<Integer> bodies, Collection<Span> spans) {
        Ephemeris all = new Ephemeris(segments);
        return explained(
                spans,
                () -> spans.stream()
                        .map(span -> new Span(span.from(), all.reach(bodies, span)))
                        .toList());
    }

    private <T> T explained(Collection<Span> spans, Supplier<T> lookup) {
        String source = String.join(" with ", names);
        try {
            return lookup.get();
        } catch (Ephemeris.Gap gap) {
            throw new BadInput(source + ": " + lack(gap, spans));
        } catch (IllegalArgumentException e) {
            throw new BadInput(source + ": the kernel is damaged: " + e.getMessage());
        }
    }

    private String lack(Ephemeris.Gap gap, Collection<Span> spans) {
        List<Span> own = Ephemeris.joined(segments.stream()
                .filter(segment -> segment.target() == gap.body)
                .map(segment -> new Span(segment.start(), segment.end()))
                .toList());
        if (own.isEmpty()) {
            List<Integer> known =
                    segments.stream().map(Segment::target).distinct().toList();
            return "it lacks " + Bodies.name(gap.body) + ". It has "
                    + known.stream().limit(LISTED).map(Bodies::name).collect(joining(", "))
                    + (known.size() > LISTED ? " and " + (known.size() - LISTED) + " more" : "") + ". " + WHERE;
        }
        Span asked = spans.stream()
                .filter(span -> span.from() <= gap.time && gap.time <= span.to())
                .findFirst()
                .orElseThrow();
        return "it has " + Bodies.name(gap.body) + " from "
                + own.stream().limit(3).map(Kernels::words).collect(joining(" and from ")) + " TDB, and "
                + (asked.from() == gap.time
                        ? "the epoch is " + Epochs.words(gap.time) + " TDB"
                        : "the trajectory runs from " + words(asked));
    }

    private static String words(Span span) {
        return Epochs.words(span.from()) + " to " + Epochs.words(span.to());
    }

    /** An excerpt as a kernel of its own. */
    public static byte[] bytes(Ephemeris excerpt) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            SpkWriter.write(excerpt.segments(), 2, "Excerpt by Matrizant", List.of(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    @Override
    public void close() {
        try {
            for (FileChannel file : files) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
