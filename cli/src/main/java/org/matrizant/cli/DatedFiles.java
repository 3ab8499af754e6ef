package org.matrizant.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Database;

/** A series of backups: orbits.db stands for orbits-20270131T020000Z.db and its like. */
final class DatedFiles {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("-uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path named;
    private final String stem;
    private final String extension;
    private final int keep;

    DatedFiles(String name, int keep) {
        if (Database.isUrl(name)) {
            throw new BadInput("--keep goes with a file, not with a database");
        }
        try {
            named = Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInput(Names.quote(name) + ": " + e.getReason());
        }
        if (Files.isDirectory(named)) {
            throw new BadInput(name + ": this is a folder; name a file in it, such as " + named.resolve("orbits.db"));
        }
        String file = String.valueOf(named.getFileName());
        int dot = file.lastIndexOf('.');
        stem = dot > 0 ? file.substring(0, dot) : file;
        extension = file.substring(stem.length());
        this.keep = keep;
    }

    Path at(Instant time) {
        return named.resolveSibling(stem + TIME.format(time) + extension);
    }

    /** Removes the oldest, and lists what becomes of each. The one just made stays whatever the clock says. */
    void prune(Path made, String source, Writer out) throws IOException {
        Pattern dated = Pattern.compile(Pattern.quote(stem) + "-\\d{8}T\\d{6}Z" + Pattern.quote(extension));
        List<Path> others;
        try (Stream<Path> files = Files.list(made.toRealPath().getParent())) {
            others = files.map(Path::getFileName)
                    .filter(name -> dated.matcher(name.toString()).matches())
                    .map(made::resolveSibling)
                    .filter(file -> !file.equals(made) && Files.isRegularFile(file))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        int kept = 1;
        for (Path file : others) {
            // One with a log is open somewhere, or has been written since.
            if (kept++ < keep
                    || Files.exists(Path.of(file + "-wal"))
                    || (!Catalog.isShared(source) && Files.isSameFile(file, Path.of(source)))) {
                out.write("Kept " + file + "\n");
                continue;
            }
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw new IOException("the copy is made, but the old " + file + " cannot be removed", e);
            }
            out.write("Removed " + file + "\n");
        }
    }
}
