package org.matrizant.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Lets {@code MATRIZANT_HTTP_PORT} stand for {@code --http-port}, and so on for the options of a node. */
record EnvironmentDefaults(Map<String, String> environment) implements CommandLine.IDefaultValueProvider {
    /** Not those that select or shape a result, which a forgotten variable would change unseen. */
    private static final Set<String> OPTIONS = Set.of(
            "--catalog",
            "--threads",
            "--kernel",
            "--http-host",
            "--http-port",
            "--host",
            "--port",
            "--bind-host",
            "--seed",
            "--tls-dir",
            "--tls-peer",
            "--token-file",
            "--catalog-password-file",
            "--insecure-no-tls",
            "--insecure-no-token",
            "--log-format",
            "--url");

    @Override
    public @Nullable String defaultValue(CommandLine.Model.ArgSpec argument) {
        if (!(argument instanceof CommandLine.Model.OptionSpec option) || !OPTIONS.contains(option.longestName())) {
            return null;
        }
        if (option.longestName().equals("--kernel") && option.isMultiValue()) {
            return null; // those of transition are files
        }
        String value = environment.get("MATRIZANT_"
                + option.longestName().substring(2).toUpperCase(Locale.ROOT).replace('-', '_'));
        // Picocli expands ${...} in a default, unless the dollar is doubled.
        return value == null || value.isBlank() ? null : value.replace("${", "$${");
    }

    /** Picocli asks for it at each start, and the environment may hold secrets. */
    @Override
    public String toString() {
        return "the environment";
    }
}
