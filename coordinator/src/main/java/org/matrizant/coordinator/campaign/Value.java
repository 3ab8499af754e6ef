package org.matrizant.coordinator.campaign;

import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.expression.ExpressionParser;
import org.matrizant.dynamics.model.SystemDefinition;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A value in a campaign file. Whatever is wrong with it is told with its file, line and column.
 *
 * @param key under which it stands, or "" at the top
 * @param notes is told what the user should know of a file that is not refused
 */
public record Value(String source, String key, Node node, Consumer<String> notes) {
    /** Keys with their values. */
    public record Keys(Value whole, Map<String, Value> values) {
        public Optional<Value> get(String key) {
            return Optional.ofNullable(values.get(key))
                    .filter(value -> !value.node.getTag().equals(Tag.NULL));
        }

        public Value need(String key) {
            return get(key).orElseThrow(() -> whole.refusal("'" + key + "' is missing"));
        }

        public boolean flag(String key) {
            return get(key).map(Value::flag).orElse(false);
        }

        boolean has(String key) {
            return values.containsKey(key);
        }

        public double number(String key, double otherwise) {
            return get(key).map(Value::number).orElse(otherwise);
        }
    }

    public BadInput refusal(String cause) {
        return new BadInput(Yaml.place(source, node.getStartMark()) + (key.isEmpty() ? "" : key + ": ") + cause);
    }

    void note(String remark) {
        notes.accept(Yaml.place(source, node.getStartMark()) + key + ": " + remark);
    }

    /** Runs a check that knows nothing of files, and gives its refusal this place. */
    public <T> T checking(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInput | IllegalArgumentException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public String text() {
        return verbatim().strip();
    }

    /** The bytes of a value that is tagged {@code !!binary}, which are in Base64. */
    Optional<byte[]> binary() {
        if (!node.getTag().equals(Tag.BINARY)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Base64.getDecoder().decode(text().replaceAll("\\s", "")));
        } catch (IllegalArgumentException e) {
            throw refusal("this is not Base64");
        }
    }

    /** The text with the blanks about it, since a table's first cell may be empty. */
    String verbatim() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw refusal("expected one value, not " + shape());
    }

    /** The text of an expression in these symbols. */
    public String expression(Collection<String> symbols) {
        String text = text();
        checking(() -> ExpressionParser.parse(text, symbols));
        return text;
    }

    /** Writes something else in place of one of this mapping's keys and its value, in the text that it was read from. */
    void replace(StringBuilder text, String key, String replacement) {
        for (NodeTuple pair : ((MappingNode) node).getValue()) {
            if (pair.getKeyNode() instanceof ScalarNode label
                    && label.getValue().equals(key)) {
                text.replace(
                        text.offsetByCodePoints(
                                0, label.getStartMark().orElseThrow().getIndex()),
                        text.offsetByCodePoints(
                                0,
                                pair.getValueNode().getEndMark().orElseThrow().getIndex()),
                        replacement);
            }
        }
    }

    public String name() {
        String text = text();
        return checking(() -> Names.checked(text));
    }

    public double number() {
        String text = text();
        return checking(() -> Numbers.parse(text));
    }

    /** A number that may carry a unit, in the system's normalised ones. */
    public double amount(Dimension dimension, SystemDefinition system) {
        String text = text();
        return checking(() -> Amount.parse(text).normalised(dimension, system));
    }

    /** The same within a range of normalised values. */
    public double amount(Dimension dimension, SystemDefinition system, double least, double most) {
        return within(amount(dimension, system), least, most);
    }

    /** A length above zero, in km unless it says otherwise. */
    double kilometres() {
        String text = text();
        return checking(() -> Amount.size(text, Dimension.LENGTH));
    }

    public double number(double least, double most) {
        return within(number(), least, most);
    }

    private double within(double number, double least, double most) {
        if (number < least || number > most) {
            throw refusal("must lie in " + new Range(least, most) + ", not " + text());
        }
        return number;
    }

    public double positive() {
        return positive(number());
    }

    /** Checks what has been read from it. */
    public double positive(double number) {
        if (number <= 0) {
            throw refusal("must be above 0, not " + text());
        }
        return number;
    }

    public int integer(int least, int most) {
        String text = text();
        return checking(() -> Numbers.whole(text, least, most));
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal("expected true or false, not " + shape());
        };
    }

    public <T> T oneOf(String what, Map<String, T> known) {
        String text = text();
        return checking(() -> Names.pick(what, text, known));
    }

    /** The items of a list; a lone value is a list of one. */
    public List<Value> list() {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream()
                        .map(item -> new Value(source, key, item, notes))
                        .toList()
                : List.of(this);
    }

    /** A mapping with only these keys, or with any when none is named. */
    public Keys keys(String... allowed) {
        if (!(node instanceof MappingNode mapping)) {
            throw refusal("expected keys with values"
                    + (allowed.length > 0 ? " (" + String.join(", ", allowed) + ")" : "") + ", not " + shape());
        }
        Map<String, Value> values = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            Value label = new Value(source, key, pair.getKeyNode(), notes);
            String name = label.text();
            if (allowed.length > 0 && !List.of(allowed).contains(name)) {
                throw label.refusal(Names.unknown("key", name, List.of(allowed)));
            }
            if (values.put(name, new Value(source, name.replaceAll("\\p{Cc}", "?"), pair.getValueNode(), notes))
                    != null) {
                throw label.refusal("the key " + Names.quote(name) + " stands twice");
            }
        }
        return new Keys(this, values);
    }

    private String shape() {
        if (node instanceof ScalarNode scalar) {
            return Names.quote(scalar.getValue());
        }
        return isList() ? "a list" : "keys with values";
    }
}
