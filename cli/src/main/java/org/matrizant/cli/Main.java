package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code matrizant} command. */
@Command(
        name = "matrizant",
        description = "Computes catalogs of natural families of periodic orbits.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  matrizant orbit --system earth-moon-384400 --family nrho --at perilune=3300km",
            "  matrizant run --system earth-moon --family halo-l2-north --family dro",
            "  matrizant export --family dro --at jacobi=2.9",
            "  matrizant run --help",
            "",
            "In an unpacked archive, 'matrizant prepare' shortens each later start.",
            "Exit status: 0 done, 1 something failed, 2 bad input."
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            OrbitCommand.class,
            TransitionCommand.class,
            RunCommand.class,
            SystemsCommand.class,
            FamiliesCommand.class,
            StructuresCommand.class,
            StatusCommand.class,
            ExportCommand.class,
            CorrectCommand.class,
            PlotCommand.class,
            ServeCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RemoveCommand.class,
            CoordinatorCommand.class,
            WorkerCommand.class,
            SubmitCommand.class,
            ControlCommand.Pause.class,
            ControlCommand.Resume.class,
            ControlCommand.Cancel.class);

    private Main() {}

    public static void main(String[] arguments) {
        // Looking for Groovy, picocli would open every jar.
        System.setProperty("picocli.disable.closures", "true");
        // No option has these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
        Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(new Streams(new BufferedWriter(out, 1 << 16), err, System.getenv()), arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Streams streams, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations takes time, so only the one that is called is read.
        List<Class<?>> called = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
        PrintWriter help = new PrintWriter(streams.out());
        line.setOut(help)
                .setErr(streams.err())
                .setExpandAtFiles(false)
                .setDefaultValueProvider(new EnvironmentDefaults(streams.environment()))
                .setParameterExceptionHandler((e, given) -> Complaints.usage(e, streams.err()))
                .setExecutionExceptionHandler((e, command, parsed) -> Complaints.failure(e, streams.err()))
                .setExecutionStrategy(parsed -> execute(parsed, streams));
        Converters.register(line);
        int status = line.execute(arguments);
        help.flush();
        return status;
    }

    private static int execute(CommandLine.ParseResult parsed, Streams streams) {
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        if (!parsed.hasSubcommand()) {
            parsed.commandSpec().commandLine().usage(streams.err());
            return BAD_INPUT;
        }
        CommandLine command = parsed.subcommand().commandSpec().commandLine();
        try {
            int status = command.<Action>getCommand().run(streams);
            streams.out().flush();
            return status;
        } catch (IOException | InterruptedException | RuntimeException e) {
            throw new CommandLine.ExecutionException(command, "", e);
        }
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "matrizant " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
