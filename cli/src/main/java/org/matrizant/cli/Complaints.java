package org.matrizant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.matrizant.catalog.CatalogException;
import org.matrizant.catalog.input.BadInput;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** Turns what went wrong into a short message and an exit status. */
final class Complaints {
    private Complaints() {}

    static int usage(CommandLine.ParameterException mistake, PrintWriter err) {
        err.println("matrizant: " + mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Main.BAD_INPUT;
    }

    static int failure(Exception failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException && "Broken pipe".equals(cause.getMessage())) {
            return Main.DONE; // the reader, such as head, has had enough
        }
        LoggerFactory.getLogger(Complaints.class).debug("The command failed", failure);
        if (cause instanceof BadInput || cause instanceof CatalogException || cause instanceof IOException) {
            err.println("matrizant: " + cause.getMessage());
        } else {
            err.println("matrizant: internal error: " + cause + " (MATRIZANT_LOG_LEVEL=debug shows where)");
        }
        boolean unsuitable =
                cause instanceof CatalogException catalog && catalog.fault() == CatalogException.Fault.UNSUITABLE;
        return cause instanceof BadInput || unsuitable ? Main.BAD_INPUT : Main.FAILED;
    }
}
