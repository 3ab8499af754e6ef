package org.matrizant.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.catalog.input.internal.Frame;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.plot.View;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.dynamics.taylor.Lanes;
import picocli.CommandLine;

/** Reads the values of options, with the same words of refusal as in a campaign file. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(Double.class, converter(Numbers::parse));
        line.registerConverter(Condition.class, converter(Condition::parse));
        line.registerConverter(Viewpoint.Point.class, converter(Viewpoint.Point::parse));
        line.registerConverter(
                Lanes.class,
                converter(text -> Names.pick(
                        "kernel", text, new TreeMap<>(Map.of("vector", Lanes.VECTOR, "scalar", Lanes.SCALAR)))));
        line.registerConverter(Endpoint.class, converter(Endpoint::parse));

        line.registerConverter(Origin.class, converter(Origin::parse));
        line.registerConverter(Frame.class, converter(Frame::parse));
        labelled(line, "log format", Logging.Style.class);
        labelled(line, "kind", Kind.class);
        labelled(line, "units", Units.class);
        labelled(line, "view", View.class);
        labelled(line, "frame", Viewpoint.Axes.class);
        labelled(line, "format", Format.class);
    }

    private static <E extends Enum<E> & Labelled> void labelled(CommandLine line, String what, Class<E> type) {
        line.registerConverter(type, converter(text -> Names.pick(what, text, Labelled.byLabel(type))));
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> read) {
        return text -> {
            try {
                return read.apply(text);
            } catch (BadInput e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    /** Reads what an option gave, and names the option in a refusal. */
    static <T> T reading(String option, Supplier<T> read) {
        try {
            return read.get();
        } catch (BadInput e) {
            throw new BadInput(option + ": " + e.getMessage());
        }
    }

    /** Checks a whole number that an option gave. */
    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInput(option + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}
