package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.CatalogException;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.Audit;
import org.matrizant.catalog.sql.Copy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Copies a catalog. */
@Command(
        name = "backup",
        description = "Copies one moment of a catalog, also while it is being written, and checks the copy."
                + " It overwrites nothing. To restore a copy, or to move a catalog, back it up to the new place.",
        footer = {
            "  matrizant backup --catalog catalog.db copy.db",
            "  matrizant backup --catalog catalog.db 'jdbc:postgresql://db/orbits?user=orbits'",
            "  matrizant backup --catalog 'jdbc:postgresql://db/orbits?user=orbits' --keep 7 backups/orbits.db"
        })
final class BackupCommand implements Action {
    @Parameters(
            index = "0",
            paramLabel = "TO",
            description = "A new SQLite file, or the URL of a PostgreSQL database with no campaign.")
    String to = "";

    @Parameters(index = "1..*", hidden = true)
    List<String> more = new ArrayList<>();

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Option(
            names = "--to-password-file",
            paramLabel = "FILE",
            description = "A file with the password for TO; or set MATRIZANT_TO_PASSWORD."
                    + " By default that of --catalog serves, unless it is another server's.")
    @Nullable
    Path passwordFile;

    @Option(
            names = "--keep",
            paramLabel = "N",
            description = "Put the time into the file's name, and then remove all but the N newest of such files.")
    @Nullable
    Integer keep;

    @Override
    public int run(Streams streams) throws IOException {
        if (!more.isEmpty()) {
            throw new BadInput("the source goes after --catalog: matrizant backup --catalog FROM TO");
        }
        if (to.isBlank() || to.equals("-") || (to.endsWith("/") && !Catalog.isShared(to))) {
            throw new BadInput(Names.quote(to) + " names no file; name a new one, or a PostgreSQL database");
        }
        DatedFiles series = keep == null ? null : new DatedFiles(to, Converters.within("--keep", keep, 1, 100_000));
        // Read once, since the file may be a pipe.
        String sourcePassword = catalogOption.password(streams);
        try (Catalog catalog = Catalog.open(catalogOption.location(), sourcePassword)) {
            if (series == null) {
                copy(catalog, to, sourcePassword, streams);
            } else if (catalog.campaigns().systems().isEmpty()) {
                // A catalog that has been lost and made anew must not push out the copies of the old one.
                streams.err().println("Warning: " + catalog.location() + " has no campaign, so no copy is made");
            } else {
                Path made = series.at(Instant.now());
                copy(catalog, made.toString(), sourcePassword, streams);
                series.prune(made, catalogOption.location(), streams.out());
            }
        }
        return Main.DONE;
    }

    private void copy(Catalog catalog, String place, @Nullable String sourcePassword, Streams streams)
            throws IOException {
        Audit.Holdings holdings;
        Copy copy;
        try (BackupProgress progress = new BackupProgress(streams)) {
            copy = new Copy(catalog.store().database(), place, password(sourcePassword, streams), progress);
            holdings = copy.run((sql, format) -> Audit.of(sql, format, progress));
        } catch (Audit.Damage damage) {
            throw new IOException(
                    "catalog " + catalog.location() + " is damaged, so no copy is kept: " + damage.getMessage(),
                    damage);
        } catch (CatalogException e) {
            // The usual reassurance is about a campaign's results.
            String cause = String.valueOf(e.getMessage()).replace("; what was committed is kept", "");
            boolean password = cause.contains("password") && !cause.contains(catalog.location() + ":");
            throw new CatalogException(
                    e.fault(), "no copy was made: " + cause + (password ? " (see --to-password-file)" : ""), e);
        }
        streams.out()
                .write(String.format(
                        Locale.ROOT,
                        "%s: %d %s, %d %s and %d orbits in format %d, copied and checked\n",
                        copy.location(),
                        holdings.campaigns(),
                        holdings.campaigns() == 1 ? "campaign" : "campaigns",
                        holdings.families(),
                        holdings.families() == 1 ? "family" : "families",
                        holdings.orbits(),
                        holdings.format()));
        streams.out().flush();
    }

    /** One server's password is not sent to another, nor put in the place of one in the URL. */
    private @Nullable String password(@Nullable String sourcePassword, Streams streams) {
        String from = catalogOption.location();
        boolean shared = !to.contains("password=")
                && (!Catalog.isShared(from) || server(from).equals(server(to)));
        return Secret.read(passwordFile, "MATRIZANT_TO_PASSWORD", streams).orElse(shared ? sourcePassword : null);
    }

    private static String server(String url) {
        return url.replaceFirst("(?s)^(jdbc:postgresql://[^/?]*).*", "$1");
    }
}
